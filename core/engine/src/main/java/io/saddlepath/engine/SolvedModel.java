package io.saddlepath.engine;

import io.saddlepath.engine.perturbation.DecisionRule;
import org.ejml.data.DMatrixRMaj;

/** A model's unique stable first-order solution at one calibration. */
public record SolvedModel(SteadyState steadyState, DecisionRule rule, DMatrixRMaj shockCovariance) {}
