import here, both
return [here, both]
