// A small open economy with sticky prices, fully nonlinear, so that its second-order welfare is reliable.
// Households consume home and foreign goods and insure themselves abroad; firms pay Rotemberg's (1982)
// cost of changing prices. The setting is that of Gali and Monacelli (2005). The numbers are illustrative.

@#ifndef regime
    @#define regime = "targeting"
@#endif

var c        (long_name='Consumption')
    n        (long_name='Hours')
    y        (long_name='Output')
    s        (long_name='Terms of trade: the price of imports in home goods')
    p        (long_name='Consumer prices in home goods')
    infl     (long_name='Gross inflation of home goods')
    dep      (long_name='Gross nominal depreciation')
    R        (long_name='Gross nominal interest rate')
    a        (long_name='Log productivity')
    yf       (long_name='Log foreign demand')
    y_hat    (long_name='Log output')
    infl_hat (long_name='Inflation of home goods');

varexo e_a  (long_name='Productivity innovation')
       e_yf (long_name='Foreign demand innovation');

parameters bet sig frisch chi openness eta eps adjust subsidy rho_a rho_yf phi_pi;

bet      = 0.99;   // quarterly discount factor
sig      = 2;      // risk aversion
frisch   = 1/3;    // elasticity of hours
openness = 0.4;    // import share
eta      = 1.5;    // elasticity between home and foreign goods
eps      = 6;      // elasticity between home varieties
adjust   = 58;     // like Calvo prices that last a year
rho_a    = 0.9;
rho_yf   = 0.85;
phi_pi   = 1.5;
chi      = 1;      // weight on hours
subsidy  = 1/eps;  // a wage subsidy that offsets the markup, which puts the steady state at 1

model;
    # marginal_cost = (1 - subsidy)*chi*n^(1/frisch)*c^sig*p/exp(a);
    # discount = bet*(c(+1)/c)^(-sig)*p/p(+1);

    [name='Consumer prices']
    p^(1 - eta) = 1 - openness + openness*s^(1 - eta);

    [name='Risk sharing']
    c = exp(yf)*(s/p)^(1/sig);

    [name='Euler equation']
    1 = R*discount/infl(+1);

    [name='Production']
    y = exp(a)*n;

    [name='Price setting']
    adjust*(infl - 1)*infl = 1 - eps + eps*marginal_cost + adjust*discount*(infl(+1) - 1)*infl(+1)*y(+1)/y;

    [name='Demand for home goods']
    y*(1 - adjust/2*(infl - 1)^2) = (1 - openness)*p^eta*c + openness*s^eta*exp(yf);

    [name='Law of one price, with foreign prices constant']
    s/s(-1) = dep/infl;

    [name='Productivity']
    a = rho_a*a(-1) + e_a;

    [name='Foreign demand']
    yf = rho_yf*yf(-1) + e_yf;

    y_hat = log(y);
    infl_hat = log(infl);

@#if regime == "peg"
    [name='Fixed exchange rate']
    dep = 1;
@#elseif regime == "targeting"
    [name='Inflation targeting']
    R = infl^phi_pi/bet;
@#elseif regime != "ramsey"
    @#error "regime is peg, targeting or ramsey"
@#endif
end;

initval;
    c = 1; n = 1; y = 1; s = 1; p = 1; infl = 1; dep = 1; R = 1/bet;
end;

shocks;
    var e_a;  stderr 0.01;
    var e_yf; stderr 0.01;
end;

@#if regime == "ramsey"
    planner_objective c^(1 - sig)/(1 - sig) - chi*n^(1 + 1/frisch)/(1 + 1/frisch);
    ramsey_model(planner_discount=bet);
@#endif

stoch_simul(order=2, pruning, irf=20) y_hat infl_hat c s R;
