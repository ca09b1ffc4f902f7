function [m, slope, curvature] = marginal(c)
m = c^-2; slope = -2*c^-3; curvature = 6*c^-4;
end
