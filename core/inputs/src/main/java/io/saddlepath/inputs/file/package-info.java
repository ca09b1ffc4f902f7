/** Reads study files and model files from disk. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.inputs.file;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
