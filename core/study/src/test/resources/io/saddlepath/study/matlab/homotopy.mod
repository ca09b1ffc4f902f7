// Every number that this file prints is compared with what Dynare 5.3 printed, which is in homotopy.txt.
var x w; varexo e; parameters a;
a = 1;
model;
  log(x) = 0.5*log(x(-1)) + 0.5*log(a) + e;
  w = 0.5*w(+1) + x;
end;
initval; x = 1; w = 2; end;
homotopy_setup; a, 50; e, 0, 0.1; end;
show = @(name, x) fprintf('> %s %s\n', name, sprintf('%.10g ', x));
steady(homotopy_mode=1, homotopy_steps=20, tolf=1e-13);
show('homotopy', [oo_.steady_state; M_.params; oo_.exo_steady_state]);
