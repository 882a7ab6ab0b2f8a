local size, all, key = 200000, {}, 1
for at = 1, size do
  key = key * 16807 % 2147483647
  all[at] = {key = key, serial = at - 1}
end
local first = math.floor(size / 2) + 1
while size > 1 do
  local held
  if first > 1 then
    first = first - 1
    held = all[first]
  else
    held = all[size]
    all[size] = all[1]
    size = size - 1
  end
  local at = first
  while true do
    local child = 2 * at
    if child > size then break end
    if child < size and all[child].key < all[child + 1].key then child = child + 1 end
    if all[child].key <= held.key then break end
    all[at] = all[child]
    at = child
  end
  all[at] = held
end
print(all[1].serial)
print(all[100001].key)
