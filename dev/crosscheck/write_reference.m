function write_reference(name)
% Runs NAME.mod and writes its last results to NAME.dynare, a line for each: a path of keys, then the numbers.
global M_ oo_ options_
oo_ = [];
out = fopen([name '.dynare'], 'w');
try
  evalc(['dynare ' name '.mod nolog nograph noclearall']);
  put = @(key, values) fprintf(out, '%s%s\n', key, sprintf(' %.17g', values));
  for i = 1:M_.orig_endo_nbr
    x = M_.endo_names{i};
    if ~isfield(oo_, 'var')
      put(['paths/' x], oo_.endo_simul(i, M_.maximum_lag + (1:options_.periods)));
      continue
    end
    put(['moments/mean/' x], oo_.mean(i));
    put(['moments/variance/' x], oo_.var(i, i));
    if oo_.var(i, i) > 1e-10
      put(['moments/autocorrelation/' x], cellfun(@(lag) lag(i, i), oo_.autocorr));
    end
    for k = 1:M_.exo_nbr
      e = M_.exo_names{k};
      if isfield(oo_, 'irfs') && isfield(oo_.irfs, [x '_' e])
        put(['irfs/' e '/' x], oo_.irfs.([x '_' e]));
      end
      if M_.exo_nbr > 1 && isfield(oo_, 'variance_decomposition') && ~options_.pruning && oo_.var(i, i) > 1e-10
        put(['moments/varianceDecomposition/' x '/' e], oo_.variance_decomposition(i, k));
      end
    end
  end
  if isfield(oo_, 'planner_objective_value') && ~options_.discretionary_policy
    put('unconditional', oo_.planner_objective_value.unconditional);
    put('conditional', oo_.planner_objective_value.conditional.steady_initial_multiplier);
    put('withZeroMultipliers', oo_.planner_objective_value.conditional.zero_initial_multiplier);
  end
catch failure
  fprintf(out, 'error %s\n', strrep(failure.message, "\n", ' '));
end
fclose(out);
end
