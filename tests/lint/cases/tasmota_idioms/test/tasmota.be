class Mock
    def advance_time(ms) end
end
return Mock()
