import chicken
