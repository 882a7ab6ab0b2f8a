local counts, size, key = {}, 0, 1
for _ = 1, 4000000 do
  key = (key * 75 + 74) % 65537
  if counts[key * 1009] then
    counts[key * 1009] = counts[key * 1009] + 1
  else
    counts[key * 1009] = 1
    size = size + 1
  end
end
print(size)
print(counts[149 * 1009])
