export const id = 137;
export const ids = [137];
export const modules = {

/***/ 56137:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  GitHubApi: () => (/* binding */ GitHubApi)
});

// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/review-error.js
var review_error = __webpack_require__(58935);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/source/git/objects.js
var objects = __webpack_require__(56709);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(46466);
;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/source/github/archive.js


async function openArchive(download) {
    const chunks = [];
    for await (const chunk of download)
        chunks.push(Buffer.from(chunk));
    return { extract: paths => extract(chunks, new Set(paths)) };
}
async function extract(tarball, wanted) {
    const { Parser } = await __webpack_require__.e(/* import() */ 697).then(__webpack_require__.bind(__webpack_require__, 98697));
    const files = new Map();
    const parser = new Parser({
        filter: name => wanted.has(withoutTopFolder(name)),
        onReadEntry(entry) {
            const chunks = [];
            entry.on('data', chunk => chunks.push(chunk));
            entry.on('end', () => files.set(withoutTopFolder(entry.path), Buffer.concat(chunks)));
        }
    });
    await (0,promises_.pipeline)(external_node_stream_.Readable.from(tarball), parser);
    return files;
}
function withoutTopFolder(name) {
    return name.slice(name.indexOf('/') + 1);
}

// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/source/github/blob-id.js
var blob_id = __webpack_require__(70195);
// EXTERNAL MODULE: ./node_modules/@octokit/plugin-retry/dist-bundle/index.js
var dist_bundle = __webpack_require__(49735);
// EXTERNAL MODULE: ./node_modules/bottleneck/light.js
var light = __webpack_require__(63251);
;// CONCATENATED MODULE: ./node_modules/@octokit/plugin-throttling/dist-bundle/index.js
// pkg/dist-src/index.js


// pkg/dist-src/version.js
var VERSION = "0.0.0-development";

// pkg/dist-src/wrap-request.js
var noop = () => Promise.resolve();
function wrapRequest(state, request, options) {
  return state.retryLimiter.schedule(doRequest, state, request, options);
}
async function doRequest(state, request, options) {
  const { pathname } = new URL(options.url, "http://github.test");
  const isAuth = isAuthRequest(options.method, pathname);
  const isWrite = !isAuth && options.method !== "GET" && options.method !== "HEAD";
  const isSearch = options.method === "GET" && pathname.startsWith("/search/");
  const isGraphQL = pathname.startsWith("/graphql");
  const retryCount = ~~request.retryCount;
  const jobOptions = retryCount > 0 ? { priority: 0, weight: 0 } : {};
  if (state.clustering) {
    jobOptions.expiration = 1e3 * 60;
  }
  if (isWrite || isGraphQL) {
    await state.write.key(state.id).schedule(jobOptions, noop);
  }
  if (isWrite && state.triggersNotification(pathname)) {
    await state.notifications.key(state.id).schedule(jobOptions, noop);
  }
  if (isSearch) {
    await state.search.key(state.id).schedule(jobOptions, noop);
  }
  const req = (isAuth ? state.auth : state.global).key(state.id).schedule(jobOptions, request, options);
  if (isGraphQL) {
    const res = await req;
    if (res.data.errors != null && res.data.errors.some((error) => error.type === "RATE_LIMITED")) {
      const error = Object.assign(new Error("GraphQL Rate Limit Exceeded"), {
        response: res,
        data: res.data
      });
      throw error;
    }
  }
  return req;
}
function isAuthRequest(method, pathname) {
  return method === "PATCH" && // https://docs.github.com/en/rest/apps/apps?apiVersion=2022-11-28#create-a-scoped-access-token
  /^\/applications\/[^/]+\/token\/scoped$/.test(pathname) || method === "POST" && // https://docs.github.com/en/rest/apps/oauth-applications?apiVersion=2022-11-28#reset-a-token
  (/^\/applications\/[^/]+\/token$/.test(pathname) || // https://docs.github.com/en/rest/apps/apps?apiVersion=2022-11-28#create-an-installation-access-token-for-an-app
  /^\/app\/installations\/[^/]+\/access_tokens$/.test(pathname) || // https://docs.github.com/en/apps/oauth-apps/building-oauth-apps/authorizing-oauth-apps
  pathname === "/login/oauth/access_token");
}

// pkg/dist-src/generated/triggers-notification-paths.js
var triggers_notification_paths_default = [
  "/orgs/{org}/invitations",
  "/orgs/{org}/invitations/{invitation_id}",
  "/orgs/{org}/teams/{team_slug}/discussions",
  "/orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments",
  "/repos/{owner}/{repo}/collaborators/{username}",
  "/repos/{owner}/{repo}/commits/{commit_sha}/comments",
  "/repos/{owner}/{repo}/issues",
  "/repos/{owner}/{repo}/issues/{issue_number}/comments",
  "/repos/{owner}/{repo}/issues/{issue_number}/sub_issue",
  "/repos/{owner}/{repo}/issues/{issue_number}/sub_issues/priority",
  "/repos/{owner}/{repo}/pulls",
  "/repos/{owner}/{repo}/pulls/{pull_number}/comments",
  "/repos/{owner}/{repo}/pulls/{pull_number}/comments/{comment_id}/replies",
  "/repos/{owner}/{repo}/pulls/{pull_number}/merge",
  "/repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers",
  "/repos/{owner}/{repo}/pulls/{pull_number}/reviews",
  "/repos/{owner}/{repo}/releases",
  "/teams/{team_id}/discussions",
  "/teams/{team_id}/discussions/{discussion_number}/comments"
];

// pkg/dist-src/route-matcher.js
function routeMatcher(paths) {
  const regexes = paths.map(
    (path) => path.split("/").map((c) => c.startsWith("{") ? "(?:.+?)" : c).join("/")
  );
  const regex2 = `^(?:${regexes.map((r) => `(?:${r})`).join("|")})[^/]*$`;
  return new RegExp(regex2, "i");
}

// pkg/dist-src/index.js
var regex = routeMatcher(triggers_notification_paths_default);
var triggersNotification = regex.test.bind(regex);
var groups = {};
var createGroups = function(Bottleneck, common) {
  groups.global = new Bottleneck.Group({
    id: "octokit-global",
    maxConcurrent: 10,
    ...common
  });
  groups.auth = new Bottleneck.Group({
    id: "octokit-auth",
    maxConcurrent: 1,
    ...common
  });
  groups.search = new Bottleneck.Group({
    id: "octokit-search",
    maxConcurrent: 1,
    minTime: 2e3,
    ...common
  });
  groups.write = new Bottleneck.Group({
    id: "octokit-write",
    maxConcurrent: 1,
    minTime: 1e3,
    ...common
  });
  groups.notifications = new Bottleneck.Group({
    id: "octokit-notifications",
    maxConcurrent: 1,
    minTime: 3e3,
    ...common
  });
};
function throttling(octokit, octokitOptions) {
  const {
    enabled = true,
    Bottleneck = light,
    id = "no-id",
    timeout = 1e3 * 60 * 2,
    // Redis TTL: 2 minutes
    connection
  } = octokitOptions.throttle || {};
  if (!enabled) {
    return {};
  }
  const common = { timeout };
  if (typeof connection !== "undefined") {
    common.connection = connection;
  }
  const state = Object.assign(
    {
      clustering: connection != null,
      triggersNotification,
      fallbackSecondaryRateRetryAfter: 60,
      retryAfterBaseValue: 1e3,
      id
    },
    octokitOptions.throttle
  );
  if (typeof state.onSecondaryRateLimit !== "function" || typeof state.onRateLimit !== "function") {
    throw new Error(`octokit/plugin-throttling error:
        You must pass the onSecondaryRateLimit and onRateLimit error handlers.
        See https://octokit.github.io/rest.js/#throttling

        const octokit = new Octokit({
          throttle: {
            onSecondaryRateLimit: (retryAfter, options) => {/* ... */},
            onRateLimit: (retryAfter, options) => {/* ... */}
          }
        })
    `);
  }
  let initialized = false;
  const initializeBottleneck = () => {
    if (initialized) {
      return;
    }
    initialized = true;
    if (groups.global == null) {
      createGroups(Bottleneck, common);
    }
    state.global = state.global ?? groups.global;
    state.auth = state.auth ?? groups.auth;
    state.search = state.search ?? groups.search;
    state.write = state.write ?? groups.write;
    state.notifications = state.notifications ?? groups.notifications;
    state.retryLimiter = state.retryLimiter ?? new Bottleneck();
    const events = {};
    const emitter = new Bottleneck.Events(events);
    events.on("secondary-limit", state.onSecondaryRateLimit);
    events.on("rate-limit", state.onRateLimit);
    events.on(
      "error",
      (e) => octokit.log.warn("Error in throttling-plugin limit handler", e)
    );
    state.retryLimiter.on("failed", async function(error, info) {
      const [state2, request, options] = info.args;
      const { pathname } = new URL(options.url, "http://github.test");
      const shouldRetryGraphQL = pathname.startsWith("/graphql") && error.status !== 401;
      if (!(shouldRetryGraphQL || error.status === 403 || error.status === 429)) {
        return;
      }
      const retryCount = ~~request.retryCount;
      request.retryCount = retryCount;
      options.request.retryCount = retryCount;
      const { wantRetry, retryAfter = 0 } = await (async function() {
        if (/\bsecondary rate\b/i.test(error.message)) {
          const retryAfter2 = Number(error.response.headers["retry-after"]) || state2.fallbackSecondaryRateRetryAfter;
          const wantRetry2 = await emitter.trigger(
            "secondary-limit",
            retryAfter2,
            options,
            octokit,
            retryCount
          );
          return { wantRetry: wantRetry2, retryAfter: retryAfter2 };
        }
        if (error.response.headers != null && error.response.headers["x-ratelimit-remaining"] === "0" || (error.response.data?.errors ?? []).some(
          (error2) => error2.type === "RATE_LIMITED"
        )) {
          const rateLimitReset = new Date(
            ~~error.response.headers["x-ratelimit-reset"] * 1e3
          ).getTime();
          const retryAfter2 = Math.max(
            // Add one second so we retry _after_ the reset time
            // https://docs.github.com/en/rest/overview/resources-in-the-rest-api?apiVersion=2022-11-28#exceeding-the-rate-limit
            Math.ceil((rateLimitReset - Date.now()) / 1e3) + 1,
            0
          );
          const wantRetry2 = await emitter.trigger(
            "rate-limit",
            retryAfter2,
            options,
            octokit,
            retryCount
          );
          return { wantRetry: wantRetry2, retryAfter: retryAfter2 };
        }
        return {};
      })();
      if (wantRetry) {
        request.retryCount++;
        return retryAfter * state2.retryAfterBaseValue;
      }
    });
  };
  octokit.hook.wrap("request", (request, options) => {
    initializeBottleneck();
    return wrapRequest(state, request, options);
  });
  return {};
}
throttling.VERSION = VERSION;
throttling.triggersNotification = triggersNotification;


// EXTERNAL MODULE: ./node_modules/@octokit/core/dist-src/index.js + 12 modules
var dist_src = __webpack_require__(14730);
// EXTERNAL MODULE: ./node_modules/@octokit/plugin-request-log/dist-src/index.js + 1 modules
var plugin_request_log_dist_src = __webpack_require__(55077);
// EXTERNAL MODULE: ./node_modules/@octokit/plugin-paginate-rest/dist-bundle/index.js
var plugin_paginate_rest_dist_bundle = __webpack_require__(93779);
// EXTERNAL MODULE: ./node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/index.js + 3 modules
var plugin_rest_endpoint_methods_dist_src = __webpack_require__(49210);
;// CONCATENATED MODULE: ./node_modules/@octokit/rest/dist-src/version.js
const version_VERSION = "22.0.1";


;// CONCATENATED MODULE: ./node_modules/@octokit/rest/dist-src/index.js





const Octokit = dist_src/* Octokit */.E.plugin(plugin_request_log_dist_src/* requestLog */.M, plugin_rest_endpoint_methods_dist_src/* legacyRestEndpointMethods */.T, plugin_paginate_rest_dist_bundle/* paginateRest */.ud).defaults(
  {
    userAgent: `octokit-rest.js/${version_VERSION}`
  }
);


;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/source/github/client.js




const LONGEST_WAIT_SECONDS = 90;
const RETRIES = 3;
const LASTING_FAULTS = [400, 401, 404, 409, 410, 422, 451];
const LIMITS = [403, 429];
const MORE_HISTORY = "check out with 'fetch-depth: 0', which needs no API";
function createClient(connection) {
    const shouldWait = (seconds, _request, _octokit, retries) => {
        if (seconds * (retries + 1) > LONGEST_WAIT_SECONDS || retries >= RETRIES)
            return false;
        connection.onWait(seconds);
        return true;
    };
    const silent = () => undefined;
    return new (Octokit.plugin(nameSecondaryLimits, dist_bundle/* retry */.L, throttling))({
        auth: connection.token,
        baseUrl: connection.apiUrl,
        userAgent: 'cap-review',
        request: { fetch: connection.fetch },
        log: { debug: silent, info: silent, warn: silent, error: silent },
        retry: { retries: RETRIES, retryAfterBaseValue: 400, doNotRetry: [...LASTING_FAULTS, ...LIMITS] },
        throttle: { onRateLimit: shouldWait, onSecondaryRateLimit: shouldWait }
    });
}
function nameSecondaryLimits(octokit) {
    octokit.hook.error('request', error => {
        const { status = 0, response } = error;
        const asksToWait = LIMITS.includes(status) && response?.headers['retry-after'] !== undefined;
        if (asksToWait)
            error.message = 'secondary rate limit';
        throw error;
    });
}
function statusOf(error) {
    return error?.status;
}
function apiFailure(task, error) {
    if (error instanceof review_error/* ReviewError */.ZA)
        return error;
    const { response } = error;
    const [reason = ''] = (0,review_error/* messageOf */.bD)(error).trim().split('\n');
    const cause = response ? `${statusOf(error)} ${reason}` : reason;
    return new review_error/* ReviewError */.ZA(`Failed to ${task} through the GitHub API (${cause}). ${adviceFor(error, reason)}`);
}
function adviceFor({ status, response }, reason) {
    const headers = response?.headers ?? {};
    if (status === 429 || headers['x-ratelimit-remaining'] === '0' || /rate limit/i.test(reason)) {
        return `The rate limit is used up. Run the job again ${resetTime(headers)}, or ${MORE_HISTORY}.`;
    }
    if (status === 401)
        return `Pass a valid 'token', or ${MORE_HISTORY}.`;
    if (status === 403 || status === 404) {
        return `Check that it exists and that the token has the permission 'contents: read', or ${MORE_HISTORY}.`;
    }
    return `Run the job again, or ${MORE_HISTORY}.`;
}
function resetTime(headers) {
    const reset = new Date(Number(headers['x-ratelimit-reset']) * 1000);
    return Number.isNaN(reset.getTime()) ? 'later' : `after ${reset.toISOString().slice(11, 16)} UTC`;
}

;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/source/github/api.js





class GitHubApi {
    client;
    repository;
    listings = new Map();
    constructor(connection) {
        const [owner = '', repo = ''] = connection.repository.split('/');
        this.client = createClient(connection);
        this.repository = { owner, repo };
    }
    async commitId(ref) {
        try {
            const { data } = await this.client.repos.getCommit({ ...this.repository, ref, per_page: 1 });
            return expected(data.sha);
        }
        catch (error) {
            if (!isNotFound(error))
                throw apiFailure(`look up '${ref}'`, error);
            const id = await this.mergeBase(ref, ref).catch(() => undefined);
            if (id !== undefined)
                return id;
            throw new review_error/* ReviewError */.ZA(`Unknown ref '${ref}': neither the checkout nor GitHub has such a branch, tag or commit. ` +
                "Check the name, and that the token has the permission 'contents: read'.");
        }
    }
    async mergeBase(base, head) {
        try {
            const request = { ...this.repository, basehead: `${base}...${head}`, per_page: 1 };
            const { data } = await this.client.repos.compareCommitsWithBasehead(request);
            return expected(data.merge_base_commit?.sha);
        }
        catch (error) {
            if (statusOf(error) === 404 && /no common ancestor/i.test((0,review_error/* messageOf */.bD)(error)))
                return undefined;
            throw apiFailure(`compare commit ${api_short(base)} with ${api_short(head)}`, error);
        }
    }
    async entries(commit) {
        try {
            return await this.entriesBelow(commit, '').catch(async (error) => {
                if (!isNotFound(error))
                    throw error;
                return this.entriesBelow(await this.treeOf(commit), '');
            });
        }
        catch (error) {
            throw apiFailure(`list the files of commit ${api_short(commit)}`, error);
        }
    }
    async blob(id, path) {
        try {
            const { data } = await this.client.git.getBlob({ ...this.repository, file_sha: id });
            const bytes = Buffer.from(expected(data.content), 'base64');
            if (!(0,blob_id/* isBlob */.q)(id, bytes))
                throw new Error('the content does not match its id');
            return bytes;
        }
        catch (error) {
            throw apiFailure(`download ${path}`, error);
        }
    }
    async archive(commit) {
        try {
            const request = { ...this.repository, ref: commit, request: { parseSuccessResponseBody: false } };
            const { data } = await this.client.repos.downloadTarballArchive(request);
            return await openArchive(data);
        }
        catch (error) {
            throw apiFailure(`download the archive of commit ${api_short(commit)}`, error);
        }
    }
    async treeOf(commit) {
        const { data } = await this.client.git.getCommit({ ...this.repository, commit_sha: commit });
        return expected(data.tree?.sha);
    }
    async entriesBelow(id, folder) {
        const whole = await this.listing(id, true);
        if (!whole.truncated)
            return filesOf(whole, folder);
        const level = await this.listing(id, false);
        if (level.truncated)
            throw new Error(`the folder '${folder || '/'}' has more entries than GitHub lists`);
        const subfolders = level.tree.filter(({ type }) => type === 'tree');
        const below = await Promise.all(subfolders.map(({ sha, path }) => this.entriesBelow(sha, `${folder}${path}/`)));
        return [filesOf(level, folder), ...below].flat();
    }
    listing(id, recursive) {
        const key = `${id} ${recursive}`;
        const request = { ...this.repository, tree_sha: id, ...(recursive && { recursive: '1' }) };
        const listing = this.listings.get(key) ?? this.client.git.getTree(request).then(({ data }) => data);
        this.listings.set(key, listing);
        return listing;
    }
}
function filesOf({ tree }, folder) {
    return expected(tree)
        .filter(({ type }) => type !== 'tree')
        .map(({ path, mode, sha, size }) => ({ path: folder + path, kind: (0,objects/* kindOfMode */.z)(mode), id: sha, size }));
}
function isNotFound(error) {
    return statusOf(error) === 404 || statusOf(error) === 422;
}
function expected(value) {
    if (value === undefined)
        throw new Error("the answer is not one of GitHub's");
    return value;
}
function api_short(commit) {
    return commit.slice(0, 7);
}


/***/ })

};
