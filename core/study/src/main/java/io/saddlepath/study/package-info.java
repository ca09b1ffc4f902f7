/** Saddlepath as a library: compare a study's scenarios, and solve or run a model file. */
@NullMarked
@API(status = API.Status.STABLE)
package io.saddlepath.study;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
