var imported
return 1
