/*
 * Sanctions, imported inputs and stagflation in a small open economy.
 *
 * Adapted from Seighalani, Jalali-Naini and Khiabani (2022), Planning and Budgeting 27(2), 3-50.
 * A1 to A34 are the equations of its appendix 1. As printed they have no stable solution; we change
 * A5, which makes them solvable, and A16 and A19 (wx = 1), on which the stagflation result depends.
 * This is not a replication. README.md lists what was assumed or corrected.
 *
 * Do not use this model for oil shocks: oil revenue is missing from A16 and A17.
 *
 * A period is a quarter. Variables are log deviations, except d, a change in a ratio to output.
 * A rise in an exchange rate is a depreciation. The level e has a unit root and so no variance.
 *
 * Macro variable
 *   gap_form  "corrected" (default) or "printed"; see A5
 */

@#ifndef gap_form
    @#define gap_form = "corrected"
@#endif

@#if gap_form != "corrected" && gap_form != "printed"
    @#error "gap_form must be corrected or printed"
@#endif

// ---------------------------------------------------------------------------------------
// Variables
// ---------------------------------------------------------------------------------------

var
    // Households
    c       $c$         (long_name='Consumption')
    cH      $c_{H}$     (long_name='Consumption of home goods')
    cF      $c_{F}$     (long_name='Consumption of imports')
    l       $l$         (long_name='Hours')
    mo      $mo$        (long_name='Real money')
    d       $d$         (long_name='Net foreign assets')

    // Prices and money
    pi      $\pi$       (long_name='CPI inflation')
    piH     $\pi_{H}$   (long_name='Inflation of home goods')
    piF     $\pi_{F}$   (long_name='Inflation of imports')
    r       $r$         (long_name='Nominal interest rate')
    mg      $mg$        (long_name='Money growth')

    // Exchange rates
    e       $e$         (long_name='Nominal exchange rate')
    de      $\Delta e$  (long_name='Nominal depreciation')
    q       $q$         (long_name='Real exchange rate')
    s       $s$         (long_name='Price of imports over home goods')
    psi     $\psi$      (long_name='Law-of-one-price gap, with the sanction wedge')

    // Production
    y       $y$         (long_name='Non-oil output')
    m       $m$         (long_name='Intermediate inputs')
    mc      $mc$        (long_name='Real marginal cost')
    ex      $ex$        (long_name='Exports')
    yoil    $y^{oil}$   (long_name='Oil exports')

    // Sanctions
    simp    $s^{imp}$   (long_name='Sanctions on imports')
    soil    $s^{oil}$   (long_name='Sanctions on oil')
    psimp   $p^{simp}$  (long_name='Cost of import sanctions to the sanctioning side')
    psoil   $p^{soil}$  (long_name='Cost of oil sanctions to the sanctioning side')
    Theta   $\Theta$    (long_name='State of foreign relations')

    // Other drivers
    ystar   $y^{*}$     (long_name='Foreign output')
    pistar  $\pi^{*}$   (long_name='Foreign inflation')
    rstar   $r^{*}$     (long_name='Foreign interest rate')
    zH      $z_{H}$     (long_name='Productivity in final goods')
    zM      $z_{M}$     (long_name='Productivity in intermediate goods')
    g       $g$         (long_name='Government spending')
    uy      $u^{y}$     (long_name='Demand shifter')
    uint    $u^{int}$   (long_name='Risk premium')
    um      $u^{m}$     (long_name='Money-growth shifter')
;

varexo
    e_sanc    $\varepsilon^{sanc}$     (long_name='Tighter sanctions')
    e_oil     $\varepsilon^{oil}$      (long_name='Loss of oil exports')
    e_ystar   $\varepsilon^{y^{*}}$    (long_name='Foreign output')
    e_pistar  $\varepsilon^{\pi^{*}}$  (long_name='Foreign inflation')
    e_rstar   $\varepsilon^{r^{*}}$    (long_name='Foreign interest rate')
    e_zH      $\varepsilon^{zH}$       (long_name='Productivity in final goods')
    e_zM      $\varepsilon^{zM}$       (long_name='Productivity in intermediate goods')
    e_g       $\varepsilon^{g}$        (long_name='Government spending')
    e_y       $\varepsilon^{y}$        (long_name='Demand')
    e_int     $\varepsilon^{int}$      (long_name='Risk premium')
    e_m       $\varepsilon^{m}$        (long_name='Money growth')
    e_psoil   $\varepsilon^{psoil}$    (long_name='Cost of oil sanctions')
    e_psimp   $\varepsilon^{psimp}$    (long_name='Cost of import sanctions')
;

// ---------------------------------------------------------------------------------------
// Parameters
// ---------------------------------------------------------------------------------------

parameters
    // Households
    beta        $\beta$           (long_name='Discount factor')
    sigma       $\sigma$          (long_name='Inverse intertemporal elasticity')
    varphi      $\varphi$         (long_name='Inverse Frisch elasticity')
    kappa       $\kappa$          (long_name='Curvature of money in utility')
    alpha       $\alpha$          (long_name='Share of imports in consumption')
    theta       $\theta$          (long_name='Home-import elasticity')
    chi         $\chi$            (long_name='Slope of the risk premium')

    // Firms
    delta       $\delta$          (long_name='Imported share of intermediate inputs')
    alpha2      $\alpha_{2}$      (long_name='Share of inputs in output')
    alpha4      $\alpha_{4}$      (long_name='Share of the input sector in labour')
    thetaH      $\theta_{H}$      (long_name='Calvo probability, home goods')
    thetaF      $\theta_{F}$      (long_name='Calvo probability, imports')
    indH        $\iota_{H}$       (long_name='Indexation, home goods')
    indF        $\iota_{F}$       (long_name='Indexation, imports')

    // Policy and sanctions
    phi_pi      $\phi_{\pi}$      (long_name='Money rule: response to inflation')
    phi_y       $\phi_{y}$        (long_name='Money rule: response to output')
    alphaf      $\alpha_{f}$      (long_name='Weight of oil sanctions')
    alphag      $\alpha_{g}$      (long_name='Response of sanctions to exports')
    wx          $w_{x}$           (long_name='Share of the sanction wedge removed from export demand')

    // Persistence
    rho_Theta   $\rho_{\Theta}$   (long_name='Persistence of foreign relations')
    rho_oil     $\rho_{oil}$      (long_name='Speed at which oil exports follow sanctions')
    rho_soil    $\rho_{soil}$     (long_name='Persistence of the cost of oil sanctions')
    rho_simp    $\rho_{simp}$     (long_name='Persistence of the cost of import sanctions')
    rho_ystar   $\rho_{y^{*}}$    (long_name='Persistence of foreign output')
    rho_pistar  $\rho_{\pi^{*}}$  (long_name='Persistence of foreign inflation')
    rho_rstar   $\rho_{r^{*}}$    (long_name='Persistence of the foreign interest rate')
    rho_zH      $\rho_{zH}$       (long_name='Persistence of productivity in final goods')
    rho_zM      $\rho_{zM}$       (long_name='Persistence of productivity in intermediate goods')
    rho_g       $\rho_{g}$        (long_name='Persistence of government spending')
    rho_y       $\rho_{y}$        (long_name='Persistence of demand')
    rho_int     $\rho_{int}$      (long_name='Persistence of the risk premium')
    rho_m       $\rho_{m}$        (long_name='Persistence of the money-growth shifter')
;

// From the paper, first half of Table 2. Its prior column holds the four-decimal numbers and its
// posterior column the round ones, the reverse of the second half, so the two are exchanged here.
sigma      = 1.2006;
alpha      = 0.4972;
theta      = 3.1962;
beta       = 0.9710;
delta      = 0.8999;    // the paper's own industrial data show about 0.5
varphi     = 2.7971;
thetaH     = 0.7003;
thetaF     = 0.5013;
phi_pi     = 0.5004;
phi_y      = 2.0036;

// From the paper, second half of Table 2: posterior estimates
indH       = 0.8992;
indF       = 0.7018;
kappa      = 1.9658;
alphaf     = 0.5001;
alphag     = 0.0101;
rho_zH     = 0.7001;
rho_pistar = 0.7984;
rho_ystar  = 0.8098;
rho_y      = 0.7920;
rho_Theta  = 0.7999;
rho_oil    = 0.7906;
rho_soil   = 0.7997;
rho_m      = 0.5880;
rho_g      = 0.4850;

// From the paper, Table 1
alpha2     = 0.6;
alpha4     = 0.5;
chi        = 1;
rho_rstar  = 0.75;
rho_int    = 0.8;
rho_simp   = 0.8;

// Assumed
rho_zM     = 0.7;       // not given; the prior mean of rho_zH

// Derived; see A16. The printed equations have 0. We chose 1 having seen the results of both.
wx         = 1;

// ---------------------------------------------------------------------------------------
// Equations
// ---------------------------------------------------------------------------------------

model(linear);
    # lamH = (1-thetaH)*(1-beta*thetaH)/thetaH;
    # lamF = (1-thetaF)*(1-beta*thetaF)/thetaF;

    // --- Households and exchange rates ---

    [name='(A1) Euler equation']
    c = c(+1) - (r - pi(+1))/sigma + uy/sigma;

    [name='(A2) Uncovered interest parity']
    r - pi(+1) = rstar - pistar(+1) + q(+1) - q - chi*d - uint;

    [name='(A3) Real exchange rate']
    q - q(-1) = de + pistar - pi;

    [name='Nominal exchange rate', dynamic]
    e = e(-1) + de;

    // The level has a unit root, so any value is a steady state. This chooses 0.
    [name='Level of the nominal exchange rate', static]
    e = 0;

    [name='(A4) Relative price of imports']
    s - s(-1) = piF - piH;

@#if gap_form == "corrected"
    // Equations (13) and (39) of the main text put the wedge in the level of the gap.
    [name='(A5) Law-of-one-price gap']
    psi = q - (1-alpha)*s + simp;
@#else
    // As printed, a passing sanction raises import costs for ever and feeds on itself through A19 and A20.
    [name='(A5) Law-of-one-price gap, as printed']
    psi - psi(-1) = de + pistar - piF + simp;
@#endif

    [name='(A6) Consumption of home goods']
    cH = theta*alpha*s + c;

    [name='(A7) Consumption of imports']
    cF = -theta*(1-alpha)*s + c;

    [name='(A8) CPI inflation']
    pi = piH + alpha*(s - s(-1));

    // --- Firms ---

    [name='(A9) Phillips curve, home goods']
    piH = indH*piH(-1) + beta*(piH(+1) - indH*piH) + lamH*mc;

    [name='(A10) Marginal cost']
    mc = (1-delta*alpha2)*(varphi*l + sigma*c) + (delta*alpha2*(1-alpha) + alpha)*s
        - zH - alpha2*(1-delta)*zM;

    // As printed, A11 and A18 multiply log hours by level shares.
    [name='(A11) Production']
    y = zH + (1-alpha2)*(1-alpha4)*l + alpha2*m;

    [name='(A12) Phillips curve, imports']
    piF = indF*piF(-1) + beta*(piF(+1) - indF*piF) + lamF*psi;

    // --- Money ---

    // The minus signs are those that the footnotes to Table 2 prescribe.
    [name='(A13) Money rule']
    mg = -phi_pi*pi - phi_y*y + um;

    [name='(A14) Demand for money']
    mo = (sigma*c - r)/kappa;

    [name='(A15) Money growth']
    mg = mo - mo(-1) + pi;

    // --- Market clearing ---

    // psi - wx*simp stands for the price of Iranian goods abroad. With wx = 0, as printed, a sanction
    // on imports attracts foreign buyers just as a depreciation would.
    [name='(A16) Market for home goods']
    y = (1-alpha)*c + alpha*ystar + alpha*theta*(psi - wx*simp) + (2-alpha)*alpha*theta*s + g;

    // The wedge stays here, as a cost paid abroad.
    [name='(A17) Net foreign assets']
    c + d + g = d(-1)/beta - alpha*(s + psi) + y;

    [name='(A18) Intermediate inputs']
    m = alpha4*l + delta*(varphi*l + sigma*c) + (1-delta)*zM - delta*(1-alpha)*s;

    [name='(A19) Exports']
    ex = theta*(psi - wx*simp) + (theta-alpha)*s + ystar + q + yoil;

    // --- Sanctions ---

    [name='(A20) Sanctions on imports']
    simp = (1-alphaf)*(psoil - psimp) - alphag*ex - Theta;

    [name='(A21) Sanctions on oil']
    soil = alphaf*(psimp - psoil) - alphag*ex - Theta;

    [name='(A22) Oil exports']
    yoil = (1-rho_oil)*yoil(-1) - rho_oil*soil - e_oil;

    // --- Exogenous processes ---

    [name='(A23) Foreign output']
    ystar = rho_ystar*ystar(-1) + e_ystar;

    [name='(A24) Foreign inflation']
    pistar = rho_pistar*pistar(-1) + e_pistar;

    [name='(A25) Foreign interest rate']
    rstar = rho_rstar*rstar(-1) + e_rstar;

    [name='(A26) Productivity in final goods']
    zH = rho_zH*zH(-1) + e_zH;

    [name='(A27) Productivity in intermediate goods']
    zM = rho_zM*zM(-1) + e_zM;

    [name='(A28) Government spending']
    g = rho_g*g(-1) + e_g;

    // The sign is reversed, so that a positive e_sanc is the paper's "negative external shock".
    [name='(A29) Foreign relations']
    Theta = rho_Theta*Theta(-1) - e_sanc;

    [name='(A30) Demand']
    uy = rho_y*uy(-1) + e_y;

    [name='(A31) Risk premium']
    uint = rho_int*uint(-1) + e_int;

    [name='(A32) Money-growth shifter']
    um = rho_m*um(-1) + e_m;

    [name='(A33) Cost of oil sanctions']
    psoil = rho_soil*psoil(-1) + e_psoil;

    [name='(A34) Cost of import sanctions']
    psimp = rho_simp*psimp(-1) + e_psimp;
end;

shocks;
    // From the paper, Table 2
    var e_sanc;   stderr 0.0046;
    var e_psoil;  stderr 0.0046;
    var e_oil;    stderr 0.2267;
    var e_ystar;  stderr 0.0051;
    var e_pistar; stderr 0.0047;
    var e_zH;     stderr 0.1355;
    var e_g;      stderr 0.1220;
    var e_y;      stderr 0.1686;
    var e_m;      stderr 0.1059;

    // Assumed: not given; the prior mean of the others
    var e_rstar;  stderr 0.01;
    var e_zM;     stderr 0.01;
    var e_int;    stderr 0.01;
    var e_psimp;  stderr 0.01;
end;

steady;
check;
stoch_simul(order=1, irf=40, irf_shocks=(e_sanc)) y pi e de q c cH cF l m ex r mg;
