return "path"
