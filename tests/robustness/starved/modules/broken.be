raise 'broken_error', 'at' + ' load'
