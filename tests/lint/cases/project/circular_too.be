import circular
return circular
