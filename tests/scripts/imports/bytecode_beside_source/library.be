return "from source"
