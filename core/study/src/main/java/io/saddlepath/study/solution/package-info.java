/** Between the engine's matrices and the named numbers of the contracts. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.study.solution;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
