/*
 * Exchange-rate and oil shocks and the external accounts of an oil exporter.
 *
 * A RECONSTRUCTION, NOT THE AUTHORS' MODEL, of a study in the Quarterly Journal of Economic Research
 * and Policies, autumn 2020. Our copy of it has lost most equations and its digits are scrambled,
 * so the economy that its prose describes is rebuilt here from standard forms. No number in this
 * file should be attributed to the paper. README.md lists the choices made.
 *
 * Each equation's tag starts with its standing and, if any, its inferred number in the paper:
 *   P  printed, at least as a legible fragment
 *   D  described in the prose; the formula is lost and the standard form is used
 *   S  a standard form or our own closure
 *
 * A period is a quarter. Variables are log deviations, except omega, and defi dc dres tb ca ka d,
 * which are level changes as shares of steady-state quarterly GDP. Prices are relative to the CPI.
 * A rise in an exchange rate is a depreciation.
 *
 * Macro variable
 *   reading  "prior" (default) or "posterior": which column of the paper's table gives the values
 */

@#ifndef reading
    @#define reading = "prior"
@#endif

@#if reading != "prior" && reading != "posterior"
    @#error "reading must be prior or posterior"
@#endif

// ---------------------------------------------------------------------------------------
// Variables
// ---------------------------------------------------------------------------------------

var
    // Households
    c       $c$           (long_name='Consumption')
    lam     $\lambda$     (long_name='Marginal utility')
    w       $w$           (long_name='Real wage')
    l       $l$           (long_name='Hours')
    m       $m$           (long_name='Real base money')
    inv     $i$           (long_name='Investment')
    k       $k$           (long_name='Capital, end of period')
    qk      $q^{k}$       (long_name='Price of capital')
    u       $u$           (long_name='Utilisation of capital')
    rk      $r^{k}$       (long_name='Rent of capital')
    r       $r$           (long_name='Nominal interest rate')

    // Exchange rates
    de      $\Delta e$    (long_name='Nominal depreciation')
    q       $q$           (long_name='Real exchange rate')
    psi     $\psi$        (long_name='Law-of-one-price gap')
    tot     $tot$         (long_name='Terms of trade')
    rf      $r^{f}$       (long_name='Interest rate on foreign debt')

    // Sectors: N non-tradable, H home tradable, F imported, T the bundle of H and F
    pN      $p_{N}$       (long_name='Price of non-tradables')
    pH      $p_{H}$       (long_name='Price of home tradables')
    pF      $p_{F}$       (long_name='Price of imports')
    pT      $p_{T}$       (long_name='Price of tradables')
    pi      $\pi$         (long_name='CPI inflation')
    piN     $\pi_{N}$     (long_name='Inflation of non-tradables')
    piH     $\pi_{H}$     (long_name='Inflation of home tradables')
    piF     $\pi_{F}$     (long_name='Inflation of imports')
    yN      $y_{N}$       (long_name='Output of non-tradables')
    yH      $y_{H}$       (long_name='Output of home tradables')
    kN      $k_{N}$       (long_name='Capital services in non-tradables')
    kH      $k_{H}$       (long_name='Capital services in home tradables')
    labN    $l_{N}$       (long_name='Hours in non-tradables')
    labH    $l_{H}$       (long_name='Hours in home tradables')
    mcN     $mc_{N}$      (long_name='Marginal cost of non-tradables')
    mcH     $mc_{H}$      (long_name='Marginal cost of home tradables')

    // Demand
    ab      $ab$          (long_name='Domestic absorption')
    abT     $ab_{T}$      (long_name='Absorption of tradables')
    abH     $ab_{H}$      (long_name='Absorption of home tradables')
    im      $im$          (long_name='Imports')
    x       $x$           (long_name='Non-oil exports')
    ynon    $y^{non}$     (long_name='Non-oil output')
    y       $y$           (long_name='Real GDP')

    // Government and central bank
    g       $g$           (long_name='Government spending')
    tax     $t$           (long_name='Taxes')
    defi    $def$         (long_name='Budget deficit')
    dc      $dc$          (long_name='Net claim of the central bank on government')
    fr      $fr$          (long_name='Reserves in real dollars')
    dres    $\Delta res$  (long_name='Purchases of reserves')
    omega   $\omega$      (long_name='Share of oil revenue kept as reserves')

    // External accounts
    tb      $tb$          (long_name='Trade balance')
    ca      $ca$          (long_name='Current account')
    ka      $ka$          (long_name='Capital account (private inflow)')
    d       $d$           (long_name='Net private foreign debt')

    // Drivers
    ufx     $u^{fx}$      (long_name='Exchange-rate shifter')
    oil     $oil$         (long_name='Dollar oil revenue')
    aN      $a_{N}$       (long_name='Productivity in non-tradables')
    aH      $a_{H}$       (long_name='Productivity in home tradables')
    ub      $u^{b}$       (long_name='Preference shifter')
    ul      $u^{l}$       (long_name='Labour-supply shifter')
    um      $u^{m}$       (long_name='Money-demand shifter')
    ui      $u^{i}$       (long_name='Investment shifter')
    muF     $\mu_{F}$     (long_name='Import mark-up')
    ystar   $y^{*}$       (long_name='Foreign output')
    pistar  $\pi^{*}$     (long_name='Foreign inflation')
    rstar   $r^{*}$       (long_name='Foreign interest rate')
;

varexo
    e_fx      $\varepsilon^{fx}$       (long_name='Depreciation')
    e_oil     $\varepsilon^{oil}$      (long_name='Oil revenue')
    e_aN      $\varepsilon^{aN}$       (long_name='Productivity in non-tradables')
    e_aH      $\varepsilon^{aH}$       (long_name='Productivity in home tradables')
    e_b       $\varepsilon^{b}$        (long_name='Preferences')
    e_l       $\varepsilon^{l}$        (long_name='Labour supply')
    e_m       $\varepsilon^{m}$        (long_name='Money demand')
    e_i       $\varepsilon^{i}$        (long_name='Investment')
    e_muF     $\varepsilon^{\mu F}$    (long_name='Import mark-up')
    e_ystar   $\varepsilon^{y^{*}}$    (long_name='Foreign output')
    e_pistar  $\varepsilon^{\pi^{*}}$  (long_name='Foreign inflation')
    e_rstar   $\varepsilon^{r^{*}}$    (long_name='Foreign interest rate')
    e_g       $\varepsilon^{g}$        (long_name='Government spending')
;

// ---------------------------------------------------------------------------------------
// Parameters
// ---------------------------------------------------------------------------------------

parameters
    // Households
    beta      $\beta$       (long_name='Discount factor')
    h         $h$           (long_name='Habit')
    sigc      $\sigma_{c}$  (long_name='Risk aversion')
    sigl      $\sigma_{l}$  (long_name='Inverse Frisch elasticity')
    sigm      $\sigma_{m}$  (long_name='Curvature of money in utility')
    phii      $\phi_{i}$    (long_name='Investment adjustment cost')
    psiu      $\psi_{u}$    (long_name='Elasticity of utilisation')
    delta     $\delta$      (long_name='Depreciation of capital')
    phid      $\phi_{d}$    (long_name='Slope of the risk premium')

    // Demand and firms
    etaT      $\eta_{T}$    (long_name='Elasticity between tradables and non-tradables')
    etaF      $\eta_{F}$    (long_name='Elasticity between home tradables and imports')
    etaX      $\eta_{X}$    (long_name='Price elasticity of exports')
    gamN      $\gamma_{N}$  (long_name='Share of non-tradables')
    alphaN    $\alpha_{N}$  (long_name='Share of capital in non-tradables')
    alphaH    $\alpha_{H}$  (long_name='Share of capital in home tradables')
    xiN       $\xi_{N}$     (long_name='Calvo probability, non-tradables')
    xiH       $\xi_{H}$     (long_name='Calvo probability, home tradables')
    xiF       $\xi_{F}$     (long_name='Calvo probability, imports')
    indN      $\iota_{N}$   (long_name='Indexation, non-tradables')
    indH      $\iota_{H}$   (long_name='Indexation, home tradables')
    indF      $\iota_{F}$   (long_name='Indexation, imports')

    // Policy
    k0        $k_{0}$       (long_name='Exchange-rate rule: smoothing')
    k1        $k_{1}$       (long_name='Exchange-rate rule: response to output')
    k2        $k_{2}$       (long_name='Exchange-rate rule: response to reserve cover')
    spend     $s_{g}$       (long_name='Share of a lasting oil gain that is spent')

    // Steady state; ratios are to quarterly GDP
    c_y       $c/y$         (long_name='Consumption over GDP')
    x_y       $x/y$         (long_name='Non-oil exports over GDP')
    oil_y     $oil/y$       (long_name='Oil exports over GDP')
    mb_y      $m/y$         (long_name='Base money over GDP')
    fr_mb     $fr/m$        (long_name='Reserves over base money')
    PIbar     $\bar{\pi}$   (long_name='Gross trend inflation')

    // Persistence
    rho_fx    $\rho_{fx}$   (long_name='Persistence of the exchange-rate shifter')
    rho_oil   $\rho_{oil}$  (long_name='Persistence of oil revenue')
    rho_aN    $\rho_{aN}$   (long_name='Persistence of productivity in non-tradables')
    rho_aH    $\rho_{aH}$   (long_name='Persistence of productivity in home tradables')
    rho_g     $\rho_{g}$    (long_name='Persistence of government spending')
    rho_u     $\rho_{u}$    (long_name='Persistence of the other home shifters')
    rho_star  $\rho_{*}$    (long_name='Persistence of foreign variables')
;

// Read from the paper's scrambled tables. Each value is a guess among several: a printed 1 may be
// 1 or 5, a 3 may be 2 or 3, an 8 may be 8 or 9, and the decimals come first, so 34/7 is read as 7.24.
@#if reading == "prior"
// Prior means, with the printed characters
beta     = 0.969;   // 868/0
h        = 0.65;    // 61/0
etaT     = 0.89;    // 88/0
etaF     = 1.56;    // 16/1
etaX     = 7.24;    // 34/7
gamN     = 0.4;     // 4/0
alphaN   = 0.3;     // 3/0
alphaH   = 0.3;     // 3/0
xiN      = 0.75;    // 71/0
xiH      = 0.75;    // 71/0
xiF      = 0.5;     // 1/0
indN     = 0.5;     // 1/0
indH     = 0.5;     // 1/0
indF     = 0.5;     // 1/0
k0       = 0.8;     // 8/0; from 0.94 there is no stable solution
k1       = -1.8;    // -8/1
k2       = -1.58;   // -18/1
@#else
// Posterior estimates, as uncertain as the prior means. With these the trade balance has a J-curve.
beta     = 0.967;
h        = 0.53;
etaT     = 0.58;
etaF     = 2.57;
etaX     = 2.65;
gamN     = 0.38;
alphaN   = 0.52;
alphaH   = 0.42;
xiN      = 0.44;
xiH      = 0.38;
xiF      = 0.88;
indN     = 0.71;
indH     = 0.68;
indF     = 0.68;
k0       = 0.81;
k1       = -1.76;
k2       = -1.40;
@#endif

// Read in the same way, and common to both readings
rho_fx   = 0.8;     // 8/0
rho_aN   = 0.8;     // 8/0
rho_aH   = 0.8;     // 8/0
c_y      = 0.53;    // 131/0
x_y      = 0.083;   // 083/0
oil_y    = 0.25;    // 31/0; with x_y it sums to the paper's imports, 333/0

// Assumed: the prior means of Smets and Wouters (2007)
sigc     = 1.5;
sigl     = 2;
phii     = 4;
psiu     = 1;

// Assumed: judgements, not measurements
sigm     = 2;       // as in Seighalani, Jalali-Naini and Khiabani (2022)
delta    = 0.025;   // 10% a year
phid     = 0.01;    // small, as the paper has mobile capital
PIbar    = 1.04;    // about 17% a year, Iran's order of magnitude
mb_y     = 0.6;     // a round figure
fr_mb    = 0.6;     // a round figure
spend    = 1;       // the prose has spending rise with oil
rho_oil  = 0.8;     // these four as the paper's other shocks
rho_g    = 0.8;
rho_u    = 0.8;
rho_star = 0.8;

// ---------------------------------------------------------------------------------------
// Equations
// ---------------------------------------------------------------------------------------

model(linear);
    // Derived so that the steady state adds up, with GDP and all relative prices at 1
    # im_y = x_y + oil_y;                           // imports; trade is balanced
    # gamF = im_y/(1-gamN);                         // share of imports in tradables
    # yH_y = 1 - gamN - oil_y;                      // output of home tradables
    # cap_y = alphaN*gamN + alphaH*yH_y;            // capital income
    # i_y = delta*cap_y/(1/beta - 1 + delta);       // private investment
    # g_y = 1 - c_y - i_y;                          // government spending, with public investment
    # tax_y = g_y - oil_y - mb_y*(1 - 1/PIbar);     // taxes
    # fr_y = fr_mb*mb_y;                            // reserves
    # skN = alphaN*gamN/cap_y;                      // share of non-tradables in capital
    # slN = (1-alphaN)*gamN/(1 - oil_y - cap_y);    // and in hours

    // Slopes of the Phillips curves
    # kapN = (1-xiN)*(1-beta*xiN)/xiN;
    # kapH = (1-xiH)*(1-beta*xiH)/xiH;
    # kapF = (1-xiF)*(1-beta*xiF)/xiF;

    // --- Households ---

    [name='(D 15) Marginal utility']
    lam = ub - sigc*(c - h*c(-1))/(1-h);

    [name='(P 39) Euler equation']
    lam = lam(+1) + r - pi(+1);

    [name='(D 29) Demand for money']
    sigm*m = ub + um - lam - r/(PIbar/beta - 1);

    [name='(D 30) Labour supply']
    w = sigl*l + ub + ul - lam;

    [name='(D 31) Investment']
    inv = (inv(-1) + beta*inv(+1) + (qk + ui)/phii)/(1+beta);

    [name='(D 32) Price of capital']
    qk = pi(+1) - r + (1 - beta*(1-delta))*rk(+1) + beta*(1-delta)*qk(+1);

    [name='(D) Capital']
    k = (1-delta)*k(-1) + delta*(inv + ui);

    [name='(D) Utilisation']
    u = psiu*rk;

    // --- Exchange rate and prices ---

    [name='(D 33) Uncovered interest parity']
    r = rf + de(+1);

    // The paper also has full risk sharing (41). The two exclude each other, and we keep the premium.
    [name='(D 68, 69) Risk premium']
    rf = rstar + phid*d;

    [name='(D 38) Real exchange rate']
    q = q(-1) + de + pistar - pi;

    [name='(D 34) Law-of-one-price gap']
    psi = q - pF;

    [name='(D 36) Terms of trade']
    tot = pH - pF;

    [name='(S 5) Consumer price index']
    0 = gamN*pN + (1-gamN)*pT;

    [name='(P 12) Price of tradables']
    pT = (1-gamF)*pH + gamF*pF;

    [name='(S) Inflation of non-tradables']
    piN = pN - pN(-1) + pi;

    [name='(S) Inflation of home tradables']
    piH = pH - pH(-1) + pi;

    [name='(S) Inflation of imports']
    piF = pF - pF(-1) + pi;

    // --- Demand ---

    [name='(S) Absorption']
    ab = c_y*c + i_y*inv + g_y*g + cap_y*u;

    [name='(S) Market for non-tradables']
    yN = ab - etaT*pN;

    [name='(S) Demand for tradables']
    abT = ab - etaT*pT;

    [name='(P 13) Demand for imports']
    im = abT - etaF*(pF - pT);

    [name='(P 14) Demand for home tradables']
    abH = abT - etaF*(pH - pT);

    [name='(P 50, 51) Demand for exports']
    x = ystar - etaX*(pH - q);

    [name='(S) Market for home tradables']
    yH_y*yH = (yH_y - x_y)*abH + x_y*x;

    // --- Firms ---

    [name='(S) Production of non-tradables']
    yN = aN + alphaN*kN + (1-alphaN)*labN;

    [name='(S) Production of home tradables']
    yH = aH + alphaH*kH + (1-alphaH)*labH;

    [name='(S) Factor mix in non-tradables']
    kN - labN = w - rk;

    [name='(S) Factor mix in home tradables']
    kH - labH = w - rk;

    [name='(S) Market for labour']
    l = slN*labN + (1-slN)*labH;

    [name='(S) Market for capital services']
    k(-1) + u = skN*kN + (1-skN)*kH;

    [name='(S) Marginal cost of non-tradables']
    mcN = alphaN*rk + (1-alphaN)*w - aN - pN;

    [name='(S) Marginal cost of home tradables']
    mcH = alphaH*rk + (1-alphaH)*w - aH - pH;

    [name='(S) Phillips curve, non-tradables']
    piN = (beta*piN(+1) + indN*piN(-1) + kapN*mcN)/(1 + beta*indN);

    [name='(S) Phillips curve, home tradables']
    piH = (beta*piH(+1) + indH*piH(-1) + kapH*mcH)/(1 + beta*indH);

    [name='(D 48) Phillips curve, imports']
    piF = (beta*piF(+1) + indF*piF(-1) + kapF*(psi + muF))/(1 + beta*indF);

    [name='(S) Non-oil output']
    ynon = (gamN*yN + yH_y*yH)/(1-oil_y);

    [name='(S) GDP']
    y = (1-oil_y)*ynon + oil_y*oil;

    // --- Government and central bank ---

    [name='(S) Government spending']
    g = rho_g*g(-1) + (1-rho_g)*spend*oil_y/g_y*(oil + q) + e_g;

    [name='(S) Taxes']
    tax = ynon;

    [name='(D 54) Budget deficit']
    defi = g_y*g - tax_y*tax - oil_y*(oil + q);

    [name='(D 56, 58) Money creation']
    mb_y*m = mb_y*(m(-1) - pi)/PIbar + defi + dres;

    [name='(D 55) Balance sheet of the central bank']
    mb_y*m = dc + fr_y*(q + fr);

    [name='(S) Purchases of reserves']
    dres = fr_y*(fr - fr(-1) + pistar);

    // The paper also has a rule for omega (59). With a monetised deficit only one rule can hold, so
    // omega is the intervention that delivers the exchange-rate rule.
    [name='(D 57, 60) Oil revenue kept as reserves']
    dres = oil_y*omega;

    // Only the arguments of this rule survive; its form is ours.
    [name='(S) Exchange-rate rule']
    de = k0*de(-1) + (1-k0)*(k1*y + k2*(q + fr - m)) + ufx;

    // --- External accounts ---

    [name='(S) Trade balance']
    tb = oil_y*oil + x_y*(x + pH - q) - im_y*im;

    [name='(D 62-67) Current account']
    ca = tb - (1/beta - 1)*d(-1);

    [name='(D 62-67) Capital account']
    ka = d - d(-1);

    // The paper sets the two accounts to sum to zero; the exchange-rate rule needs purchases of reserves.
    [name='(D 64) Balance of payments']
    ca + ka = dres;

    // --- Exogenous processes ---

    [name='(D) Exchange-rate shifter']
    ufx = rho_fx*ufx(-1) + e_fx;

    [name='(S) Oil revenue']
    oil = rho_oil*oil(-1) + e_oil;

    [name='(D) Productivity in non-tradables']
    aN = rho_aN*aN(-1) + e_aN;

    [name='(D) Productivity in home tradables']
    aH = rho_aH*aH(-1) + e_aH;

    [name='(S) Preferences']
    ub = rho_u*ub(-1) + e_b;

    [name='(S) Labour-supply shifter']
    ul = rho_u*ul(-1) + e_l;

    [name='(S) Money-demand shifter']
    um = rho_u*um(-1) + e_m;

    [name='(S) Investment shifter']
    ui = rho_u*ui(-1) + e_i;

    [name='(P 44) Import mark-up']
    muF = rho_u*muF(-1) + e_muF;

    [name='(P 52) Foreign inflation']
    pistar = rho_star*pistar(-1) + e_pistar;

    [name='(P 53) Foreign output']
    ystar = rho_star*ystar(-1) + e_ystar;

    [name='(S) Foreign interest rate']
    rstar = rho_star*rstar(-1) + e_rstar;
end;

// The two productivity shocks are read from the paper (01/0); the rest are assumed to be as large.
shocks;
@#for shock in ["fx", "oil", "aN", "aH", "b", "l", "m", "i", "muF", "ystar", "pistar", "rstar", "g"]
    var e_@{shock}; stderr 0.01;
@#endfor
end;

steady;
check;
stoch_simul(order=1, irf=40, irf_shocks=(e_fx, e_oil)) tb ca ka de q y pi inv x im g m;
