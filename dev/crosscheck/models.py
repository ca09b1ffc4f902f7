"""Writes small models in many styles. A seed gives one model, on any machine.

Each equation sets a variable's gap to a sum of other gaps whose coefficients add up to less than 1 in size, so the
model has a unique stable solution. A style says how the gap is written in terms of the variable.
"""
import random

KINDS = ["first-order"] * 4 + ["second-order"] * 3 + ["ramsey"] * 2 + ["discretion", "osr", "foresight"]


class Variable:
    def __init__(self, name, style, steady):
        self.name, self.style, self.predetermined = name, style, False
        self.steady = 0 if style == "gap" else steady

    def gap(self, lead=0):
        def dated(name, shift):
            return f"{name}({shift:+d})" if shift else name

        x = dated(self.name, lead + self.predetermined)
        return {
            "gap": x,
            "level": f"({x} - {self.steady})",
            "log": f"log({x}/{self.steady})",
            "exp": f"(exp({x} - {self.steady}) - 1)",
            "trend": f"log({x}/({self.steady}*{dated('A', lead)}))",
        }[self.style]


class Model:
    def __init__(self, seed):
        self.random = r = random.Random(seed)
        self.kind = r.choice(KINDS)
        self.planned = self.kind in ("ramsey", "discretion")
        self.linear = self.kind == "discretion" or (self.kind != "second-order" and r.random() < 0.25)
        self.in_logs = self.kind == "first-order" and not self.linear and r.random() < 0.25
        self.trend = not self.linear and not self.planned and r.random() < 0.25
        styles = ["gap"] if self.linear else ["level", "log", "exp"] + ["gap"] * (not self.in_logs) + ["trend"] * self.trend
        self.variables = [Variable(f"x{i}", r.choice(styles), self.number(0.5, 3)) for i in range(r.randint(2, 5))]
        if self.trend:
            self.variables[0] = Variable("x0", "trend", 1.5)
        self.shocks = [f"e{i}" for i in range(r.randint(1, 3))]
        self.governed = self.variables[:-1] if self.planned else self.variables
        for variable in self.governed:
            variable.predetermined = variable.style != "trend" and r.random() < 0.2

    def number(self, low, high):
        return round(self.random.uniform(low, high), 3)

    def equation(self, index):
        r, own = self.random, self.variables[index]
        # Dynare's loglinear takes the log of auxiliary variables too, which is undefined for those of shocks and gaps.
        plain = self.in_logs or self.planned
        terms = [f"rho*{own.gap(-1)}"]
        for _ in range(r.randint(1, 3)):
            lead = r.choice([-3, -2, -1, -1, 0, 0] + [1, 1, 2, 3] * (not own.predetermined))
            term = r.choice(self.variables).gap(max(-2, min(1, lead)) if plain else lead)
            if not plain and not self.trend and lead == 0 and self.kind != "foresight" and r.random() < 0.15:
                term = f"EXPECTATION(-1)({term})"
            terms.append(f"{self.number(-0.15, 0.15)}*{term}")
        if self.planned:
            terms.append(f"{self.number(0.2, 0.6)}*{self.variables[-1].gap()}")
        if not self.linear and r.random() < 0.6:
            terms.append(f"{self.number(-1, 1)}*{r.choice(self.variables).gap(r.choice([-1, 0, 1]))}*{own.gap(-1)}")
        for k, shock in enumerate(self.shocks):
            if k % len(self.governed) == index or r.random() < 0.3:
                late = "" if plain or r.random() < 0.8 else f" + 0.5*{shock}(-{r.randint(1, 2)})"
                terms.append(f"{self.number(0.3, 1)}*({shock}{late})")
        if self.kind == "osr" and index == 0:
            terms.append(f"phi*{own.gap(-1)}")
        if r.random() < 0.2:
            return f"# m{index} = {terms[0]};\n{own.gap()} = {' + '.join([f'm{index}'] + terms[1:])};"
        return f"{own.gap()} = {' + '.join(terms)};"

    def declarations(self):
        r = self.random
        lines = [f"varexo {' '.join(self.shocks)};", "parameters rho phi size;", f"rho = {self.number(0.1, 0.5)};", "phi = 0;", "size = 1;"]
        if self.trend:
            lines += ["var g;", "trend_var(growth_factor=g) A;"]
        for variable in r.sample(self.variables, len(self.variables)):
            lines.append(f"var{'(deflator=A)' * (variable.style == 'trend')} {variable.name};")
        return lines + [f"predetermined_variables {v.name};" for v in self.variables if v.predetermined]

    def steady_state(self):
        r = self.random
        formulas = not self.planned and r.random() < 0.5
        off = 1 if formulas or self.planned else 1.01
        values = [f"{v.name} = {v.steady}*{off};" for v in self.variables] + ["g = 1.01;"] * self.trend
        if formulas:
            return ["steady_state_model;"] + ["size = 1.5;"] * (r.random() < 0.5) + values + ["end;"]
        return ["initval;"] + values + ["end;"] + ["steady(tolf=1e-13, solve_algo=2);"] * (not self.planned)

    def covariance(self):
        r = self.random
        sizes = [self.number(0.01, 0.05) for _ in self.shocks]
        if r.random() < 0.12:
            rows = [" ".join(f"({a}*{b}*{1 if i == j else 0.3})" for j, b in enumerate(sizes[: i + 1])) for i, a in enumerate(sizes)]
            return [f"Sigma_e = [{'; '.join(rows)}];"]
        lines = [r.choice([f"var {e}; stderr {s}*size;", f"var {e} = {s}^2;"]) for e, s in zip(self.shocks, sizes)]
        if len(sizes) > 1 and r.random() < 0.6:
            lines.append(r.choice([f"corr e0, e1 = {self.number(-0.6, 0.6)};", f"var e0, e1 = 0.4*{sizes[0]}*{sizes[1]};"]))
        r.shuffle(lines)
        later = ["shocks; var e0; stderr 0.09; end;"] * (r.random() < 0.2)
        return ["shocks;"] + lines + ["end;"] + later

    def simulation(self, order):
        r = self.random
        options = [f"order={order}", f"irf={r.randint(2, 8) if order == 1 else 0}", f"ar={r.randint(1, 3)}", "nograph"]
        if self.in_logs:
            options.append("loglinear")
        if order == 2 and r.random() < 0.5:
            options.append("pruning")
        elif r.random() < 0.2:
            options += [f"hp_filter={r.choice([100, 1600])}", "filtered_theoretical_moments_grid=2048"]
        return ", ".join(options)

    def path(self):
        r = self.random
        lines = [f"shocks; var e0; periods 1 3:4; values {self.number(-0.05, 0.05)} 0.02; end;"]
        if r.random() < 0.4:
            lines.append("histval; " + " ".join(f"{v.name}(0) = {v.steady + 0.01};" for v in self.variables) + " end;")
        return lines

    def commands(self):
        r = self.random
        if self.kind == "foresight":
            return self.path()[:1] + ["perfect_foresight_setup(periods=30);", "perfect_foresight_solver(tolf=1e-12, tolx=1e-12);"]
        if self.kind == "osr":
            weights = " ".join(f"{v.name} {self.number(0.2, 2)};" for v in self.variables)
            return [f"optim_weights; {weights} end;", "osr_params phi;", f"osr({self.simulation(1)}, optim=('TolFun', 1e-16));"]
        if not self.planned:
            return [f"stoch_simul({self.simulation(2 if self.kind == 'second-order' else 1)});"]
        objective = " + ".join(f"{self.number(0.2, 2)}*({v.name} - {v.steady})^2" for v in self.variables)
        options = f"planner_discount={self.number(0.8, 0.99)}, instruments=({self.variables[-1].name})"
        if self.kind == "discretion":
            return [f"planner_objective {objective};", f"discretionary_policy({options}, irf=4, nograph, discretionary_tol=1e-13);"]
        welfare = r.random() < 0.6
        lines = [f"planner_objective {objective};", f"ramsey_model({options});"]
        if not welfare:
            return lines + [f"stoch_simul({self.simulation(1)});"]
        return lines + ["stoch_simul(order=2, irf=0);"] + (self.path() if r.random() < 0.6 else []) + ["evaluate_planner_objective;"]

    def text(self):
        r = self.random
        equations = [self.equation(i) for i in range(len(self.governed))] + ["log(g) = log(1.01) + 0.2*e0;"] * self.trend
        r.shuffle(equations)
        before = [] if self.planned else r.sample(["check;", "resid;", "model_diagnostics;", "rho = rho*0.9;"], r.randint(0, 2))
        block = ["model(linear);" if self.linear else "model;"] + equations + ["end;"]
        return "\n".join(self.declarations() + block + self.steady_state() + before + self.covariance() + self.commands()) + "\n"
