/*
 * An oil exporter with stressed banks, under its usual policies and under a stabilisation package.
 *
 * Adapted from Hadian and Dargahi (2017), whose equation and table numbers are used below.
 * The paper gives neither its linear system, nor most parameters, nor numbers for the package,
 * so this is a reconstruction and not a replication. README.md lists what was assumed or corrected.
 *
 * A period is a quarter. Variables are log deviations, except the net rates rb ri rd rc rh rf and
 * the amounts nx z bd b oth, which are absolute deviations (amounts in units of quarterly
 * absorption). Stocks are real and end of period; prices are relative to the CPI. A rise in an
 * exchange rate is a depreciation. Names in capitals are steady-state levels.
 *
 * Macro variables
 *   policy     "baseline" (default) or "stabilisation"; sets seven parameters and nothing else
 *   shock_set  "oil" (default), or "all" to give the other six shocks a standard deviation of 0.01
 */

@#ifndef policy
    @#define policy = "baseline"
@#endif
@#ifndef shock_set
    @#define shock_set = "oil"
@#endif

@#if policy != "baseline" && policy != "stabilisation"
    @#error "policy must be baseline or stabilisation"
@#endif
@#if shock_set != "oil" && shock_set != "all"
    @#error "shock_set must be oil or all"
@#endif

// ---------------------------------------------------------------------------------------
// Variables
// ---------------------------------------------------------------------------------------

var
    // Savers
    cp     $c^{p}$      (long_name='Consumption of savers')
    mp     $m^{p}$      (long_name='Cash of savers')
    d      $d$          (long_name='Deposits')
    np     $n^{p}$      (long_name='Hours of savers')
    iv     $i$          (long_name='Investment')
    q      $q$          (long_name='Price of capital')
    k      $k$          (long_name='Private capital')
    rb     $r^{b}$      (long_name='Bond rate')

    // Borrowers
    ci     $c^{i}$      (long_name='Consumption of borrowers')
    mi     $m^{i}$      (long_name='Cash of borrowers')
    ni     $n^{i}$      (long_name='Hours of borrowers')
    lh     $l^{h}$      (long_name='Loans to households')
    ri     $r^{i}$      (long_name='Shadow interest rate of borrowers')

    // All households
    c      $c$          (long_name='Consumption')
    n      $n$          (long_name='Hours')
    cash   $cash$       (long_name='Cash')
    cd     $c^{d}$      (long_name='Consumption of home goods')
    cm     $c^{m}$      (long_name='Consumption of imports')
    ivd    $i^{d}$      (long_name='Investment in home goods')
    ivm    $i^{m}$      (long_name='Investment in imports')
    pinv   $p^{inv}$    (long_name='Price of investment')
    infl   $\pi$        (long_name='CPI inflation')

    // Firms
    yg     $y^{g}$      (long_name='Gross output')
    y      $y$          (long_name='Non-oil GDP')
    a      $a$          (long_name='Productivity')
    lf     $l^{f}$      (long_name='Loans to firms')
    w      $w$          (long_name='Real wage')
    rk     $r^{k}$      (long_name='Rent of capital')
    fm     $f^{m}$      (long_name='Imported inputs')
    mc     $mc$         (long_name='Real marginal cost')
    pd     $p^{d}$      (long_name='Price of home goods')
    infd   $\pi^{d}$    (long_name='Inflation of home goods')

    // Trade
    pcm    $p^{cm}$     (long_name='Price of imported consumption goods')
    pim    $p^{im}$     (long_name='Price of imported capital goods')
    pfm    $p^{fm}$     (long_name='Price of imported inputs')
    infcm  $\pi^{cm}$   (long_name='Inflation of imported consumption goods')
    infim  $\pi^{im}$   (long_name='Inflation of imported capital goods')
    inffm  $\pi^{fm}$   (long_name='Inflation of imported inputs')
    x      $x$          (long_name='Non-oil exports')
    px     $p^{x}$      (long_name='Dollar price of non-oil exports')
    m      $m$          (long_name='Imports')
    oil    $oil$        (long_name='Dollar oil revenue')
    nx     $nx$         (long_name='Non-oil trade balance')
    z      $z$          (long_name='Trade balance')

    // Real exchange rates
    rer    $rer$        (long_name='Free-market real exchange rate')
    eo     $e^{o}$      (long_name='Official real exchange rate')
    ew     $e^{w}$      (long_name='Average real exchange rate of importers')
    prem   $prem$       (long_name='Free-market premium')

    // Banks
    npl    $\sigma$     (long_name='Share of non-performing loans')
    phi    $\phi$       (long_name='Frozen assets per unit of loans to firms')
    l      $l$          (long_name='Loans')
    kb     $k^{b}$      (long_name='Bank capital')
    pb     $\Pi^{b}$    (long_name='Bank profit')
    rc     $r^{c}$      (long_name='Interbank rate')
    rd     $r^{d}$      (long_name='Deposit rate')
    rh     $r^{h}$      (long_name='Rate on loans to households')
    rf     $r^{f}$      (long_name='Rate on loans to firms')
    ldr    $ldr$        (long_name='Loans over deposits')
    crgap  $crgap$      (long_name='Loans over GDP')

    // Government
    g      $g$          (long_name='Government spending')
    gc     $g^{c}$      (long_name='Current spending')
    gk     $g^{k}$      (long_name='Development spending')
    kg     $k^{g}$      (long_name='Public capital')
    tax    $t$          (long_name='Taxes')
    oth    $oth$        (long_name='Other revenue')
    bd     $bd$         (long_name='Budget deficit')
    b      $b$          (long_name='Government bonds')
    dg     $d^{g}$      (long_name='Government debt to the central bank')

    // Central bank
    mb     $mb$         (long_name='Monetary base')
    fr     $fr$         (long_name='Foreign reserves')
    dc     $d^{c}$      (long_name='Central-bank loans to banks')
    m2     $m_{2}$      (long_name='Broad money')
    cu     $cu$         (long_name='Cash over deposits')
    rr     $rr$         (long_name='Reserve ratio')
    rmb    $\mu$        (long_name='Nominal growth of the base')
    drmb   $\Delta\mu$  (long_name='Change in the growth of the base')
;

varexo
    u_oil  $u^{oil}$  (long_name='Oil revenue')
    u_a    $u^{a}$    (long_name='Productivity')
    u_gc   $u^{gc}$   (long_name='Current spending')
    u_gk   $u^{gk}$   (long_name='Development spending')
    u_rr   $u^{rr}$   (long_name='Reserve ratio')
    u_eo   $u^{eo}$   (long_name='Official exchange rate')
    u_s    $u^{s}$    (long_name='Free-market exchange rate')
;

// ---------------------------------------------------------------------------------------
// Parameters
// ---------------------------------------------------------------------------------------

parameters
    // Households and firms
    beta       $\beta$              (long_name='Discount factor of savers')
    beta_i     $\beta_{i}$          (long_name='Discount factor of borrowers')
    sig_c      $\sigma_{c}$         (long_name='Inverse intertemporal elasticity')
    sig_n      $\sigma_{n}$         (long_name='Inverse Frisch elasticity')
    alpha      $\alpha$             (long_name='Share of capital in value added')
    delta      $\delta$             (long_name='Depreciation of private capital')
    kap_i      $\kappa_{i}$         (long_name='Investment adjustment cost')
    sh_n       $s_{n}$              (long_name='Share of borrowers in hours')
    sh_lh      $s_{lh}$             (long_name='Share of households in loans')
    rho_a      $\rho_{a}$           (long_name='Persistence of productivity')
    v_kg       $v_{kg}$             (long_name='Effect of public capital on productivity')

    // Prices and trade
    om_c       $\omega_{c}$         (long_name='Home share of consumption')
    om_i       $\omega_{i}$         (long_name='Home share of investment')
    om_o       $\omega_{o}$         (long_name='Share of imports at the official rate')
    mu_c       $\mu_{c}$            (long_name='Home-import elasticity, consumption')
    mu_i       $\mu_{i}$            (long_name='Home-import elasticity, investment')
    th_x       $\theta_{x}$         (long_name='Price elasticity of exports')
    gam_d      $\gamma_{d}$         (long_name='Calvo probability, home goods')
    gam_c      $\gamma_{c}$         (long_name='Calvo probability, imported consumption goods')
    gam_i      $\gamma_{i}$         (long_name='Calvo probability, imported capital goods')
    gam_f      $\gamma_{f}$         (long_name='Calvo probability, imported inputs')
    rho_oil    $\rho_{oil}$         (long_name='Persistence of oil revenue')

    // Banks
    kap_b      $\kappa_{b}$         (long_name='Cost of missing the capital ratio')
    rho_npl    $\rho_{\sigma}$      (long_name='Persistence of bad loans')
    psi_npl    $\psi_{\sigma}$      (long_name='Response of bad loans to output')
    rho_phi    $\rho_{\phi}$        (long_name='Persistence of frozen assets')
    psi_phi_y  $\psi_{\phi y}$      (long_name='Response of frozen assets to output')
    psi_phi_q  $\psi_{\phi q}$      (long_name='Response of frozen assets to the price of capital')

    // Government and central bank
    om_g       $\omega_{g}$         (long_name='Share of the state in oil revenue')
    tau        $\tau$               (long_name='Elasticity of taxes to output')
    delta_g    $\delta_{g}$         (long_name='Depreciation of public capital')
    rho_gc     $\rho_{gc}$          (long_name='Persistence of current spending')
    rho_gk     $\rho_{gk}$          (long_name='Persistence of development spending')
    rho_rr     $\rho_{rr}$          (long_name='Persistence of the reserve ratio')
    rho_eo     $\rho_{eo}$          (long_name='Persistence of the official rate')
    rho_s      $\rho_{s}$           (long_name='Persistence of the free-market rate')
    om_fr      $\omega_{fr}$        (long_name='Response of the free-market rate to reserve cover')
    om_pi      $\omega_{\pi}$       (long_name='Response of the free-market rate to inflation')

    // Levers of the stabilisation package
    v_gc       $v_{gc}$             (long_name='Elasticity of current spending to oil revenue')
    v_gk       $v_{gk}$             (long_name='Elasticity of development spending to oil revenue')
    om_b       $\omega_{b}$         (long_name='Share of deficits financed by bonds')
    idx        $\iota$              (long_name='Indexation of the official rate to inflation')
    rho_m      $\rho_{m}$           (long_name='Money rule: smoothing')
    om_my      $\omega_{my}$        (long_name='Money rule: response to output')
    om_mpi     $\omega_{m\pi}$      (long_name='Money rule: response to inflation')

    // Steady-state targets
    C          $\bar{C}$            (long_name='Consumption over absorption')
    IV         $\bar{I}$            (long_name='Investment over absorption')
    G          $\bar{G}$            (long_name='Government spending over absorption')
    OIL        $\overline{OIL}$     (long_name='Oil revenue over absorption')
    NPL        $\bar{\sigma}$       (long_name='Steady-state share of bad loans')
    PHI        $\bar{\phi}$         (long_name='Steady-state frozen assets per unit of loans to firms')
    PI         $\bar{\pi}$          (long_name='Gross quarterly inflation')

    // Derived steady-state rates and levels
    RB         $\bar{R}^{b}$        (long_name='Steady-state bond rate')
    RI         $\bar{R}^{i}$        (long_name='Steady-state shadow rate')
    RC         $\bar{R}^{c}$        (long_name='Steady-state interbank rate')
    RD         $\bar{R}^{d}$        (long_name='Steady-state deposit rate')
    RH         $\bar{R}^{h}$        (long_name='Steady-state rate on loans to households')
    RF         $\bar{R}^{f}$        (long_name='Steady-state rate on loans to firms')
    FR         $\overline{FR}$      (long_name='Steady-state reserves')
    MB         $\overline{MB}$      (long_name='Steady-state monetary base')
    DG         $\bar{D}^{g}$        (long_name='Steady-state government debt to the central bank')
    DC         $\bar{D}^{c}$        (long_name='Steady-state central-bank loans to banks')
    CASH       $\overline{CASH}$    (long_name='Steady-state cash')
    D          $\bar{D}$            (long_name='Steady-state deposits')
    RR         $\overline{RR}$      (long_name='Steady-state reserve ratio')
    CU         $\overline{CU}$      (long_name='Steady-state cash over deposits')
    KB         $\bar{K}^{b}$        (long_name='Steady-state bank capital')
    L          $\bar{L}$            (long_name='Steady-state loans')
    LH         $\bar{L}^{h}$        (long_name='Steady-state loans to households')
    LF         $\bar{L}^{f}$        (long_name='Steady-state loans to firms')
    CAR        $\overline{CAR}$     (long_name='Target of bank capital over loans')
    PB         $\bar{\Pi}^{b}$      (long_name='Steady-state bank profit')
    Z          $\bar{Z}$            (long_name='Steady-state trade balance')
    X          $\bar{X}$            (long_name='Steady-state non-oil exports')
    M          $\bar{M}$            (long_name='Steady-state imports')
    CM         $\bar{C}^{m}$        (long_name='Steady-state imported consumption')
    IVM        $\bar{I}^{m}$        (long_name='Steady-state imported investment')
    FM         $\bar{F}^{m}$        (long_name='Steady-state imported inputs')
    Y          $\bar{Y}$            (long_name='Steady-state non-oil GDP')
    YG         $\bar{Y}^{g}$        (long_name='Steady-state gross output')
    KINC       $\overline{RK}$      (long_name='Steady-state capital income')
    WN         $\overline{WN}$      (long_name='Steady-state wage bill')
    TC         $\overline{TC}$      (long_name='Steady-state cost of production')
    GC         $\bar{G}^{c}$        (long_name='Steady-state current spending')
    GK         $\bar{G}^{k}$        (long_name='Steady-state development spending')
    TAX        $\bar{T}$            (long_name='Steady-state taxes')
    B          $\bar{B}$            (long_name='Steady-state bonds')
    WNI        $\overline{WN}^{i}$  (long_name='Steady-state wages of borrowers')
    TI         $\bar{T}^{i}$        (long_name='Steady-state taxes of borrowers')
    WEDGE      $\bar{\Omega}$       (long_name='Value of wages as collateral')
    CI         $\bar{C}^{i}$        (long_name='Steady-state consumption of borrowers')
    MI         $\bar{M}^{i}$        (long_name='Steady-state cash of borrowers')

    // Derived coefficients
    delta_b    $\delta_{b}$         (long_name='Rate at which bank capital is used up')
    chi        $\chi$               (long_name='Share of imported inputs in cost')
    ltv_f      $\ell_{f}$           (long_name='Loans to firms over their cost')
    ltv_h      $\ell_{h}$           (long_name='Loans to borrowers over their wages')
    phi_b      $\phi_{b}$           (long_name='Response of other revenue to bonds')
    kap_d      $\kappa_{d}$         (long_name='Phillips slope, home goods')
    kap_cm     $\kappa_{cm}$        (long_name='Phillips slope, imported consumption goods')
    kap_im     $\kappa_{im}$        (long_name='Phillips slope, imported capital goods')
    kap_fm     $\kappa_{fm}$        (long_name='Phillips slope, imported inputs')
;

// From the paper, appendix Table 1
beta      = 0.98;
sig_c     = 1.3;
sig_n     = 2.17;
alpha     = 0.412;
PI        = 1.18^0.25;  // 18% a year

// From the paper, appendix Table 2
rho_a     = 0.76;
rho_oil   = 0.55;
om_g      = 0.65;
om_c      = 0.917;
om_i      = 0.756;
C         = 0.54;       // C, IV and G sum to 1, so the four are read as shares of absorption
IV        = 0.19;
G         = 0.27;
OIL       = 0.17;

// Assumed, from Table 3 of Nikzad and Yazdani (2023), a compilation of values for Iran
gam_d     = 0.5;
gam_c     = 0.5;
gam_i     = 0.5;        // not given there; set like the others
gam_f     = 0.5;
mu_c      = 1.39;       // their value for inputs
mu_i      = 1.39;       // likewise
th_x      = 2.27;       // their value between home sales and exports
delta_g   = 0.023;
rho_gc    = 0.18;
rho_gk    = 0.336;
rho_s     = 0.7;

// Assumed: customary values, quoted from general knowledge
delta     = 0.042;      // usual in models of Iran
kap_i     = 4;          // the Smets-Wouters prior
kap_b     = 11;         // Gerali et al. (2010)
v_kg      = 0.024;      // a long-run elasticity of 0.1, times 1 - rho_a

// Assumed: judgements, with no source
beta_i    = 0.96;       // below beta, so that the loan limit binds
sh_n      = 0.5;        // with sh_lh, puts both loan limits at 0.69
sh_lh     = 0.2;
om_o      = 0.5;
tau       = 1;          // a proportional tax
NPL       = 0.12;       // a stressed banking system
PHI       = 0.15;
rho_npl   = 0.7;
psi_npl   = -1;         // the sign is from the text of the paper
rho_phi   = 0.7;
psi_phi_y = -1;         // assets thaw when output rises
psi_phi_q = -0.5;       // or when the price of capital does
rho_rr    = 0.9;        // a rarely revised instrument
rho_eo    = 0.9;        // likewise
om_fr     = -0.1;
om_pi     = 0.5;

@#if policy == "baseline"
v_gc      = 0.4;        // paper, appendix Table 2
v_gk      = 0.67;       // paper, appendix Table 2
om_b      = 0.2;        // assumed: deficits are mostly financed by money
idx       = 0;          // the paper's wording: the official rate ignores inflation
rho_m     = 0.4;        // assumed, from Nikzad and Yazdani (2023)
om_my     = -1.7;       // likewise
om_mpi    = -1.54;      // likewise
@#else
// The paper describes the package in words only.
v_gc      = 0.2;                    // assumed: oil money shifts to development,
v_gk      = 0.67 + 0.2*0.7/0.3;     // with the same total on impact
om_b      = 0.8;                    // assumed: deficits are mostly financed by bonds
idx       = 1;                      // the paper's wording, taken as full indexation
// Paper, Table 2, row 1, with its two response columns exchanged. As printed there is no unique solution.
rho_m     = 0.57;
om_my     = -1.08;
om_mpi    = -2.54;
@#endif

// Derived, in order. The numbers are from appendix Table 2 of the paper unless marked as assumed.

// Central bank and banks
FR = OIL/1.681;
MB = FR/0.57;
DG = 0.13*MB;
DC = MB - FR - DG;      // the residual, as the printed sources of the base sum to 1.09
CASH = 0.33*MB;
D = 4.3*MB;
KB = 0.11*D;
RR = (MB - CASH)/D;
CU = CASH/D;
L = ((1 - RR)*D + KB + DC)/(1 + PHI*(1 - sh_lh));
LH = sh_lh*L;
LF = L - LH;
CAR = KB/L;             // assumed: bank capital is on target

// Interest rates
RB = PI/beta - 1;
RI = PI/beta_i - 1;
RC = PI - 1;            // assumed: a zero real interbank rate
RD = (1 - RR)*RC;
RH = RC;
RF = RC*(1 + PHI)/(1 - NPL);
PB = RC*KB;
delta_b = PB/KB;

// Trade and production
Z = FR*(1 - 1/PI);
X = 0.261*(OIL - Z);
M = 1.261*(OIL - Z);    // printed as 0.261, but imports less exports must equal the non-oil deficit
CM = (1 - om_c)*C;
IVM = (1 - om_i)*IV;
FM = M - CM - IVM;
Y = 1 + X - M;
YG = Y + FM;
KINC = (1/beta - 1 + delta)*IV/delta;
WN = KINC*(1 - alpha)/alpha;
TC = KINC + WN + FM;
chi = FM/TC;
ltv_f = LF/TC;

// Government
GC = 0.7*G;
GK = 0.3*G;
TAX = 0.35*G;
B = 0.25*DG;            // assumed: 20% of public debt is in bonds
phi_b = RB/PI;          // assumed: other revenue covers the interest on extra bonds

// Borrowers
WNI = sh_n*WN;
TI = TAX*WNI/Y;         // assumed: taxed at the average rate
ltv_h = LH/WNI;
WEDGE = 1 + ltv_h*(RI - RH)/(1 + RI);
CI = (WNI - TI - LH*((1 + RH)/PI - 1))/(1 + (1 - 1/PI)*CASH/C);
MI = CASH*CI/C;         // assumed: cash is split like consumption

// Phillips curves
kap_d = (1 - beta*gam_d)*(1 - gam_d)/gam_d;
kap_cm = (1 - beta*gam_c)*(1 - gam_c)/gam_c;
kap_im = (1 - beta*gam_i)*(1 - gam_i)/gam_i;
kap_fm = (1 - beta*gam_f)*(1 - gam_f)/gam_f;

// ---------------------------------------------------------------------------------------
// Equations. Those without a number are definitions or closures that the paper lacks.
// The budget of savers (3) is dropped by the law of Walras.
// ---------------------------------------------------------------------------------------

model(linear);
    // --- Savers ---

    [name='(4) Private capital']
    k = (1-delta)*k(-1) + delta*iv;

    [name='(5) Euler equation of savers']
    cp = cp(+1) - (rb/(1+RB) - infl(+1))/sig_c;

    [name='(6) Cash of savers']
    mp = sig_c*cp - rb/(RB*(1+RB));

    [name='(7) Demand for deposits']
    d = sig_c*cp + rb/(1+RB) - (rb - rd)/(RB-RD);

    [name='(8) Labour supply of savers']
    sig_n*np = w - sig_c*cp;

    [name='(9) Investment']
    q - pinv = kap_i*(iv - iv(-1)) - beta*kap_i*(iv(+1) - iv);

    [name='(10) Price of capital']
    q = sig_c*(cp - cp(+1)) + (1-beta*(1-delta))*rk(+1) + beta*(1-delta)*q(+1);

    // --- Borrowers ---
    // They hold no bonds, so their shadow rate ri takes the place of the bond rate.

    [name='(11) Loan limit']
    lh = w + ni;

    [name='(12) Budget of borrowers']
    CI*ci + MI*mi + LH/PI*(rh(-1) + (1+RH)*(lh(-1) - infl))
        = WNI*(w + ni) + MI/PI*(mi(-1) - infl) + LH*lh - TI*tax;

    [name='(13) Euler equation of borrowers']
    ci = ci(+1) - (ri/(1+RI) - infl(+1))/sig_c;

    [name='(14) Cash of borrowers']
    mi = sig_c*ci - ri/(RI*(1+RI));

    [name='(15) Labour supply of borrowers']
    sig_n*ni = w - sig_c*ci + ltv_h*((1+RH)/(1+RI)*ri - rh)/((1+RI)*WEDGE);

    // --- All households ---

    [name='(16) Consumption']
    C*c = (C-CI)*cp + CI*ci;

    [name='(16) Hours']
    n = (1-sh_n)*np + sh_n*ni;

    [name='(16) Cash']
    CASH*cash = (CASH-MI)*mp + MI*mi;

    [name='(19) Consumption of home goods']
    cd = c - mu_c*pd;

    [name='(20) Consumption of imports']
    cm = c - mu_c*pcm;

    [name='(21) Consumer price index']
    0 = om_c*pd + (1-om_c)*pcm;

    [name='(24) Investment in home goods']
    ivd = iv - mu_i*(pd - pinv);

    [name='(25) Investment in imports']
    ivm = iv - mu_i*(pim - pinv);

    [name='(26) Price of investment']
    pinv = om_i*pd + (1-om_i)*pim;

    // --- Firms ---

    [name='(31) Production']
    yg = a + (1-chi)*(alpha*k(-1) + (1-alpha)*n) + chi*fm;

    [name='(33) Productivity']
    a = rho_a*a(-1) + v_kg*kg + u_a;

    [name='(34) Working-capital loans']
    TC*lf = WN*(w + n) + KINC*(rk + k(-1)) + FM*(pfm + fm);

    [name='(35) Demand for labour']
    w = rk + k(-1) - n;

    [name='(36) Demand for imported inputs']
    pfm = rk + k(-1) - fm;

    [name='(37) Marginal cost']
    mc = ltv_f*rf/(1+ltv_f*RF) - a + (1-chi)*(alpha*rk + (1-alpha)*w) + chi*pfm - pd;

    // (41) and (50) print 1/(1+beta) on expected inflation; the paper's own Calvo problem gives beta.
    [name='(41) Phillips curve, home goods']
    infd = beta*infd(+1) + kap_d*mc;

    [name='Price of home goods']
    pd = pd(-1) + infd - infl;

    // --- Trade ---

    [name='(42) Exchange rate of importers']
    ew = om_o*eo + (1-om_o)*rer;

    [name='(50) Phillips curve, imported consumption goods']
    infcm = beta*infcm(+1) + kap_cm*(ew - pcm);

    [name='(50) Phillips curve, imported capital goods']
    infim = beta*infim(+1) + kap_im*(ew - pim);

    [name='(50) Phillips curve, imported inputs']
    inffm = beta*inffm(+1) + kap_fm*(ew - pfm);

    [name='Price of imported consumption goods']
    pcm = pcm(-1) + infcm - infl;

    [name='Price of imported capital goods']
    pim = pim(-1) + infim - infl;

    [name='Price of imported inputs']
    pfm = pfm(-1) + inffm - infl;

    [name='(51) Demand for exports']
    x = -th_x*px;

    [name='(52) Price of exports']
    px = pd - rer;

    [name='(53) Oil revenue']
    oil = rho_oil*oil(-1) + u_oil;

    [name='(54) Non-oil trade balance']
    nx = X*(px + x) - M*m;

    [name='(55, 56) Trade balance']
    z = OIL*oil + nx + Z*rer;

    [name='(57) Imports']
    M*m = CM*cm + IVM*ivm + FM*fm;

    // --- Banks ---

    [name='(59) Bad loans']
    npl = rho_npl*npl(-1) + psi_npl*y;

    [name='(60) Frozen assets']
    phi = rho_phi*phi(-1) + psi_phi_y*y + psi_phi_q*q;

    [name='(61) Balance sheet of banks']
    (1+PHI)*LF*lf + PHI*LF*phi + LH*lh = (1-RR)*D*d - RR*D*rr + KB*kb + DC*dc;

    [name='(62) Bank profit']
    PB*pb = LF*((1-NPL)*(rf + RF*lf) - NPL*RF*npl) + LH*(rh + RH*lh) - D*(rd + RD*d) - DC*(rc + RC*dc);

    [name='(63) Bank capital']
    kb = (1-delta_b)*kb(-1) + delta_b*pb;

    [name='(64) Loans']
    L*l = LF*lf + LH*lh;

    [name='(65) Deposit rate']
    rd = (1-RR)*rc - RR*RC*rr;

    [name='(66) Rate on loans to households']
    rh = rc - kap_b*CAR^3*(kb - l);

    [name='(67) Rate on loans to firms']
    (1-NPL)*rf = (1+PHI)*rc + RC*PHI*phi + RF*NPL*npl - kap_b*CAR^3*(kb - l);

    // --- Government ---

    [name='(68) Budget deficit']
    bd = G*g + (RB*b(-1) + B*rb(-1) - RB*B*infl)/PI - om_g*OIL*(rer + oil) - TAX*tax - oth;

    [name='(68) Bond finance']
    b = om_b*bd + (b(-1) - B*infl)/PI;

    // Assumed: without it, debt explodes under the package.
    [name='Other revenue']
    oth = phi_b*b(-1);

    [name='Government spending']
    G*g = GC*gc + GK*gk;

    [name='(70) Current spending']
    gc = rho_gc*gc(-1) + v_gc*oil + u_gc;

    [name='(71) Development spending']
    gk = rho_gk*gk(-1) + v_gk*oil + u_gk;

    [name='Public capital']
    kg = (1-delta_g)*kg(-1) + delta_g*gk;

    [name='(72) Taxes']
    tax = tau*y;

    [name='(73) Money finance']
    DG*dg = (1-om_b)*bd + DG/PI*(dg(-1) - infl);

    // --- Central bank ---

    [name='(74) Sources of the base']
    MB*mb = FR*fr + DG*dg + DC*dc;

    [name='(75) Foreign reserves']
    FR*fr = z + FR/PI*(fr(-1) - infl);

    [name='(76) Uses of the base']
    MB*mb = CASH*cash + RR*D*(rr + d);

    [name='(77) Money multiplier']
    m2 = mb + CU/(1+CU)*cu - (CU*cu + RR*rr)/(CU+RR);

    [name='(78) Cash over deposits']
    cu = cash - d;

    [name='(79) Reserve ratio']
    rr = rho_rr*rr(-1) + u_rr;

    [name='(80) Growth of the base']
    rmb = mb - mb(-1) + infl;

    [name='(81, 85) Money rule']
    rmb = rho_m*rmb(-1) + om_my*y + om_mpi*infl;

    // With 18% inflation no nominal exchange rate has a steady state, so both rules are in real terms.
    [name='(82) Official exchange rate']
    eo = rho_eo*(eo(-1) - (1-idx)*infl) + u_eo;

    [name='(69, 83) Free-market exchange rate']
    rer = rho_s*(rer(-1) - infl) + om_fr*(fr - mb) + om_pi*infl + u_s;

    // --- Market clearing ---

    [name='(84) Non-oil GDP']
    Y*y = C*c + IV*iv + G*g + X*x - M*m;

    [name='Gross output']
    YG*yg = Y*y + FM*fm;

    // --- Indicators ---

    [name='Loans over deposits']
    ldr = l - d;

    [name='Credit gap']
    crgap = l - y;

    [name='Free-market premium']
    prem = rer - eo;

    // The loss (86) is var(infl) + lam_y*var(y) + lam_m*var(drmb).
    [name='Change in the growth of the base']
    drmb = rmb - rmb(-1);
end;

shocks;
    var u_oil; stderr 0.10;     // paper
@#if shock_set == "all"
    @#for shock in ["u_a", "u_gc", "u_gk", "u_rr", "u_eo", "u_s"]
    var @{shock}; stderr 0.01;  // assumed
    @#endfor
@#endif
end;

steady;
check;
stoch_simul(order=1, irf=40) y c iv infl rer prem x m z g drmb mb m2 l d rc rf rh ldr crgap npl phi;
