var common
