# Sorts records with comparison callbacks, and plain numbers in place; then searches the result.
class Employee
    var name, team, salary
    def init(name, team, salary)
        self.name = name
        self.team = team
        self.salary = salary
    end
end

def merge_sort(items, before)
    if size(items) <= 1 return items end
    var middle = size(items) / 2
    var left = merge_sort(items[0 .. middle - 1], before)
    var right = merge_sort(items[middle ..], before)
    var merged = [], i = 0, j = 0
    while i < size(left) && j < size(right)
        if before(right[j], left[i])
            merged.push(right[j])
            j += 1
        else
            merged.push(left[i])
            i += 1
        end
    end
    for k : i .. size(left) - 1 merged.push(left[k]) end
    for k : j .. size(right) - 1 merged.push(right[k]) end
    return merged
end

def quicksort(numbers, low, high)
    if low >= high return end
    var pivot = numbers[(low + high) / 2]
    var i = low, j = high
    while i <= j
        while numbers[i] < pivot i += 1 end
        while numbers[j] > pivot j -= 1 end
        if i <= j
            var held = numbers[i]
            numbers[i] = numbers[j]
            numbers[j] = held
            i += 1
            j -= 1
        end
    end
    quicksort(numbers, low, j)
    quicksort(numbers, i, high)
end

def rank(sorted, wanted)
    var low = 0, high = size(sorted)
    while low < high
        var middle = (low + high) / 2
        if sorted[middle] < wanted low = middle + 1 else high = middle end
    end
    return low
end

def main()
    var seed = 17
    var random = def (n)
        seed = seed * 48271 % 2147483647
        return seed % n
    end
    var surnames = ["ash", "birch", "cedar", "elm", "hazel", "larch", "oak", "yew"]
    var staff = []
    for i : 1 .. 25000
        staff.push(Employee(surnames[random(8)] .. random(5000), random(40), random(90000)))
    end
    var by_name = merge_sort(staff, / a, b -> a.name < b.name)
    var by_team = merge_sort(by_name,
                             / a, b -> a.team != b.team ? a.team < b.team : a.salary > b.salary)
    print(by_name[0].name, by_name[-1].name, by_team[0].name, by_team[-1].name)

    var numbers = []
    for i : 1 .. 160000 numbers.push(random(90000)) end
    quicksort(numbers, 0, size(numbers) - 1)
    var ranks = 0
    for employee : staff ranks += rank(numbers, employee.salary) end
    print(numbers[size(numbers) / 2], ranks)
end

main()
