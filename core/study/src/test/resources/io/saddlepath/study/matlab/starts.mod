// Every number that this file prints is compared with what Dynare 5.3 printed, which is in starts.txt.
var x w; varexo e; parameters a;
a = 1;
model;
  x = 0.5*x(-1) + 0.5*a + e;
  w = 0.5*w(+1) + x;
end;
show = @(name, x) fprintf('> %s %s\n', name, sprintf('%.10g ', x));
initval_file(datafile='start.csv');
perfect_foresight_setup(periods=5);
perfect_foresight_solver;
show('given', oo_.endo_simul);
