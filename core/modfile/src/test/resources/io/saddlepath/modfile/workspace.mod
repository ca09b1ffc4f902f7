// How Dynare's statements and MATLAB's share values. Each parameter records one case.
early = 7;
var y;
varexo e;
parameters early a target shadowed read_back signed_power matlab_power spaced picked total looped
    branched guarded switched by_index untouched_copy evaluated field stale fresh continued in_verbatim
    quantile rounded;

a = 2;
early = 1;

h = 3; a = 5;
shadowed = a;
h = a * 10;
read_back = h;

signed_power = 2^-3^2;
h = 2^-3^2;
matlab_power = h;

v = [1 -2, 3 - 4 ...
     5];
h = length(v);
spaced = h + v(2) * 10 + v(3) * 100;
m = [1 2
     3 4]';
h = m(1, end) + 10 * m(end);
picked = h;
h = sum((1:2:7) .^ 2) + mean(1 ./ [2 4]);
total = h;

looped = 0;
for k = 1:6
    if k == 2, continue, end
    if k > 4
        break
    end
    looped = looped * 10 + k;
end

flag = false;
if flag
    branched = 1;
elseif ~flag && 2 > 1
    branched = 2;
else
    branched = 3;
end

if looped < 100
    guarded = 1;
    g = sqrt(-1);
else
    guarded = 2;
    g = 30;
end
guarded = guarded + g;

regime = 'peg';
switch regime
    case 'float'
        set_param_value('switched', 1);
    case {'band', 'peg'}
        set_param_value('switched', 2);
    otherwise
        set_param_value('switched', 3);
end

by_index = 1;
M_.params(15) = 8;
h = by_index;
untouched_copy = h;

eval(['x' int2str(3) ' = 6;']);
evaluated = x3;
par.inner.value = get_param_by_name('by_index') / 2;
h = par.inner.value;
field = h;

h = 1 + ... a comment
    2; % it's over
continued = h;

verbatim;
  set_param_value('in_verbatim', mod(-1, 3));
end;

quantile = erfinv(0.3) + normcdf(1, 2, 3) + normpdf(0.5);
rounded = round(-2.5) + 10 * ceil(1.2) + 100 * fix(-1.7) + 1000 * rem(-1, 3);

target = 1;
model;
y = (target + y(-1)) / 2 + e;
end;
steady_state_model;
target = 4;
y = target;
end;
steady;
h = target;
stale = h;
fresh = target;
check;
