return def () import neighbour return neighbour end
