function [k, w] = capital(alpha, beta)
k = fzero(@(k) beta*(alpha*k^(alpha-1) + 0.9) - 1, [0.1 50], optimset('TolX', 1e-14));
w = (1-alpha)*k^alpha;
end
