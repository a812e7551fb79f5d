class Service
    static calls = 0
    def init() Service.calls += 1 end
end
return Service()
