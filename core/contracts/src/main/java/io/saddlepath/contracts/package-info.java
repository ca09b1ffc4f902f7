/** What every message shares: JSON encoding, topics, problems and provenance. */
@NullMarked
@API(status = API.Status.STABLE)
package io.saddlepath.contracts;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
