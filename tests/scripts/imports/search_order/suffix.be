return ".be"
