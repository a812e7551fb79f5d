return "last"
