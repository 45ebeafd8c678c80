package org.trda.discovery.git;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.util.RawParseUtils;

/** What a commit's author and message say of it. */
enum CommitKind {
    CHANGE,
    FIX,
    /** By a bot, or about layout alone. */
    MECHANICAL;

    private static final int LONGEST_LINE = 300;
    private static final Pattern BOT = Pattern.compile("(?i)\\[bot]|\\b(ro)?bot\\b[^<]*<|[-_.<]bot@|dependabot|renovate"
            + "|greenkeeper|github-actions|semantic-release|pre-commit-ci|^jenkins\\b|(?-i:[a-z]Bot\\b)");
    private static final Pattern LAYOUT = Pattern.compile(
            "(?i)^style(\\(.*\\))?:|^(\\w+: )?(format|fmt|spotless|prettier)\\W*$|\\b(line endings|trailing (white ?)?spaces?|tabs to spaces)\\b|\\bre-?(format|indent)(ted|ting|ed)?\\b"
                    + "|\\b(apply|applied|run|ran)\\b.{0,20}\\b(spotless|prettier|black|gofmt|rustfmt|cargo fmt|clang-format|formatter)"
                    + "|\\b(code|source) (formatting|style)\\b|^(fix )?(formatting|indentation|white ?space)\\W*$|\\bformat (the |all )?(code|sources)"
                    + "|\\b(licen[cs]e|copyright) (header|year|notice)s?\\b");
    private static final Pattern FIX_WORD = Pattern.compile(
            "(?i)\\b((bug|hot)?fix(e[sd]|ing)?|bugs?|defects?|crash(es|ed)?"
                    + "|regression|npe|\\w+(pointer|bounds|cast)exception|segfault|panics?|deadlock|race|leaks?|overflow"
                    + "|mend(s|ed)?|repair(s|ed)?|hangs?|infinite loop|incorrect(ly)?|wrong(ly)?|broken|fails|cve-\\d+)\\b|修复|修正|\\b(behebt?|behoben|corrig\\w+)");
    private static final Pattern NO_FAULT = Pattern.compile(
            "(?i)^(docs?|tests?|chore|ci|build|feat|refactor)(\\(.*\\))?!?:"
                    + "|\\b(typos?|spelling|javadocs?|docs?|documentation|comments?|warnings?|lint|checkstyle|(spot|find)bugs)\\b");
    private static final Pattern BUG_TRAILER = Pattern.compile("(?im)^(bug|fixes):? +\\S*\\d");

    static CommitKind of(RevCommit commit) {
        // The raw bytes, since JGit refuses a commit that names an encoding unknown to Java.
        byte[] raw = commit.getRawBuffer();
        String message = from(raw, RawParseUtils.commitMessage(raw, 0));
        return of(firstLine(from(raw, RawParseUtils.author(raw, 0))), message);
    }

    static CommitKind of(String author, String message) {
        String subject = firstLine(message);
        if (BOT.matcher(author).find() || LAYOUT.matcher(subject).find()) {
            return MECHANICAL;
        }
        boolean fix =
                FIX_WORD.matcher(subject).find() || BUG_TRAILER.matcher(message).find();
        return fix && !NO_FAULT.matcher(subject).find() ? FIX : CHANGE;
    }

    private static String from(byte[] raw, int start) {
        return start < 0 ? "" : new String(raw, start, raw.length - start, StandardCharsets.UTF_8);
    }

    private static String firstLine(String text) {
        String line = text.strip().lines().findFirst().orElse("");
        return line.substring(0, Math.min(line.length(), LONGEST_LINE));
    }
}
