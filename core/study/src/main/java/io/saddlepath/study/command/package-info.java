/** Dynare's commands, one class each, with their options. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.study.command;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
