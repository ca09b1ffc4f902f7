// Every number that this file prints is compared with what Dynare 5.3 printed, which is in planner_bound.txt.
var p y i r; varexo e;
model;
  p = 0.99*p(+1) + 0.2*y;
  y = y(+1) - (i - p(+1) - r);
  r = 0.01 + e;
end;
planner_objective p^2 + 0.1*y^2;
ramsey_model(planner_discount=0.99);
ramsey_constraints; i > 0; end;
initval; i = 0.01; r = 0.01; end;
steady;
shocks; var e; periods 1:4; values -0.02; end;
show = @(name, x) fprintf('> %s %s\n', name, sprintf('%.10g ', x));
perfect_foresight_setup(periods=40);
perfect_foresight_solver(lmmcp);
show('bounded', oo_.endo_simul(1:3, 1:9));
