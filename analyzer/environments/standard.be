# The names that every Berry interpreter provides.
