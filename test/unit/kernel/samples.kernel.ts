export const samples = {
  arithmetic: ([x, y]) => [(x - y) * (x + 2) - -x / y, x ** 3 - y ** -1.5, x ** y],
  elementary: ([x, y]) => [Math.exp(x) * Math.log(y), Math.sqrt(x * y) + Math.atan(x), Math.sin(x) / Math.cos(y / 4)],
  branches: ([x, y]) => {
    let sum = x > 1 && !(y >= 2) ? x * x : -y;
    for (let i = 0; i < 3; i++) sum += Math.max(x * i, y) * Math.abs(x - y);
    return [sum];
  },
};

export const branchOnValue = ([x]) => {
  if (x > 0) return [x];
  return [0];
};
