package io.saddlepath.engine.model;

import io.saddlepath.engine.symbolic.Input;
import java.util.Map;

/**
 * One equation as graph nodes.
 *
 * @param label how messages name it: its number, tag and line
 * @param gradient its derivatives by variables and shocks at each date, and by steady-state values
 */
record Differentiated(String label, int residual, Map<Input, Integer> gradient) {}
