/** The command line. Its commands, flags, exit codes and JSON are stable; these classes are not. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.cli;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
