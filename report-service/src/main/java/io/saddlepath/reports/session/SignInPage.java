package io.saddlepath.reports.session;

import org.jspecify.annotations.Nullable;

/** The one page that is served without a token, so it stands alone and loads nothing. */
final class SignInPage {
    private static final String PAGE = """
            <!doctype html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Sign in · Saddlepath</title>
            <style>
              :root { color-scheme: light dark; font: 1rem/1.5 system-ui, sans-serif }
              main { max-width: 30rem; margin: 15vh auto; padding: 0 1rem }
              input, button { font: inherit; padding: .5rem .75rem; margin: .25rem 0 .75rem; box-sizing: border-box }
              input { width: 100%% }
              [role=alert] { border-left: 4px solid #c33; padding-left: .75rem }
            </style>
            <main>
              <h1>Sign in to Saddlepath</h1>
              %s
              <form method="post" action="/sign-in">
                <input type="hidden" name="next" value="%s">
                <label for="token">Access token</label>
                <input id="token" name="token" type="password" required autofocus>
                <button>Sign in</button>
              </form>
              <p>Open the link that <code>saddlepath up</code> printed, or paste a token from
              <code>saddlepath token</code> or from whoever runs this service.</p>
            </main>
            </html>
            """;

    private SignInPage() {}

    /** {@code path} holds no quote or angle bracket, and {@code refusal} is our own text. */
    static String render(String path, @Nullable String refusal) {
        return PAGE.formatted(
                refusal == null ? "" : "<p role=\"alert\">" + refusal + "</p>", path.replace("&", "&amp;"));
    }
}
