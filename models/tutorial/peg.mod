// A small open economy with a pegged currency. Variables are quarterly percentage deviations.
var y infl cpi i q de rn u yw rp;
varexo e_u e_yw e_rp;
parameters bet kap open phi rho_u rho_yw rho_rp;
bet = 0.99; kap = 0.15; open = 0.3; phi = 1.5;
rho_u = 0.5; rho_yw = 0.8; rho_rp = 0.7;

model(linear);
infl = bet*infl(+1) + kap*y + u;          // domestic prices
y = y(+1) - (i - infl(+1) - rn);          // demand
q = y - open*yw + rp;                     // the terms of trade
de = q - q(-1) + infl;                    // depreciation
cpi = infl + open*(q - q(-1));            // consumer prices
rn = open*(yw - yw(+1));                  // the natural rate
[name='policy']
de = 0;
u = rho_u*u(-1) + e_u;                    // costs
yw = rho_yw*yw(-1) + e_yw;                // world demand
rp = rho_rp*rp(-1) + e_rp;                // the risk premium
end;

shocks;
var e_u; stderr 0.2;
var e_yw; stderr 1;
var e_rp; stderr 0.3;
end;
stoch_simul(order=1, irf=20) y cpi i;
varobs y infl de;
