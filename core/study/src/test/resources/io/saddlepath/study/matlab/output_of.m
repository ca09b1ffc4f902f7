function y = output_of(z, k, alpha)
y = exp(z)*k^alpha;
end
