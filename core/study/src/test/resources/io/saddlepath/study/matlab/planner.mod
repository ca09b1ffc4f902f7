// Every number that this file prints is compared with what Dynare 5.3 printed, which is in planner.txt.
var p y u; varexo e;
model;
  p = 0.99*p(+1) + 0.2*y + u;
  u = 0.5*u(-1) + e;
end;
planner_objective p^2 + 0.3*(y - 0.1)^2;
ramsey_model(planner_discount=0.99);
shocks; var e; periods 2; values 1; end;
show = @(name, x) fprintf('> %s %s\n', name, sprintf('%.10g ', x));
steady;
perfect_foresight_setup(periods=40);
perfect_foresight_solver;
show('commitment', oo_.endo_simul(1:2, 1:6));
