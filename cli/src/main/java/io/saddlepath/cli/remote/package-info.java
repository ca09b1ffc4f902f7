/** The command line's side of a running stack: finding it, registering files, and running a study on it. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.cli.remote;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
