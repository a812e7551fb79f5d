-- Sorts records with comparison callbacks, and plain numbers in place; then searches the result.
-- Berry has no built-in sort, so both programs write the same two by hand.
local floor = math.floor

local function merge_sort(items, before)
    if #items <= 1 then return items end
    local middle = floor(#items / 2)
    local left = merge_sort(table.move(items, 1, middle, 1, {}), before)
    local right = merge_sort(table.move(items, middle + 1, #items, 1, {}), before)
    local merged, i, j = {}, 1, 1
    while i <= #left and j <= #right do
        if before(right[j], left[i]) then
            merged[#merged + 1] = right[j]
            j = j + 1
        else
            merged[#merged + 1] = left[i]
            i = i + 1
        end
    end
    for k = i, #left do merged[#merged + 1] = left[k] end
    for k = j, #right do merged[#merged + 1] = right[k] end
    return merged
end

local function quicksort(numbers, low, high)
    if low >= high then return end
    local pivot = numbers[floor((low + high) / 2)]
    local i, j = low, high
    while i <= j do
        while numbers[i] < pivot do i = i + 1 end
        while numbers[j] > pivot do j = j - 1 end
        if i <= j then
            numbers[i], numbers[j] = numbers[j], numbers[i]
            i, j = i + 1, j - 1
        end
    end
    quicksort(numbers, low, j)
    quicksort(numbers, i, high)
end

local function rank(sorted, wanted)
    local low, high = 0, #sorted
    while low < high do
        local middle = floor((low + high) / 2)
        if sorted[middle + 1] < wanted then low = middle + 1 else high = middle end
    end
    return low
end

local function main()
    local seed = 17
    local function random(n)
        seed = seed * 48271 % 2147483647
        return seed % n
    end
    local surnames = {"ash", "birch", "cedar", "elm", "hazel", "larch", "oak", "yew"}
    local staff = {}
    for i = 1, 25000 do
        staff[i] = {name = surnames[random(8) + 1] .. random(5000), team = random(40),
                    salary = random(90000)}
    end
    local by_name = merge_sort(staff, function(a, b) return a.name < b.name end)
    local by_team = merge_sort(by_name, function(a, b)
        if a.team ~= b.team then return a.team < b.team end
        return a.salary > b.salary
    end)
    print(table.concat({by_name[1].name, by_name[#by_name].name, by_team[1].name,
                        by_team[#by_team].name}, " "))

    local numbers = {}
    for i = 1, 160000 do numbers[i] = random(90000) end
    quicksort(numbers, 1, #numbers)
    local ranks = 0
    for _, employee in ipairs(staff) do ranks = ranks + rank(numbers, employee.salary) end
    print(string.format("%d %d", numbers[floor(#numbers / 2) + 1], ranks))
end

main()
