# What rubecheck takes as given in this folder. Each key is an option, and a flag overrides it.
impl: @IMPL@
adapter: batch
language: @LANGUAGE@
expect-fail: expected-failures.txt

# Only the cases that need none of the original's quirks. Delete this line once they pass: an
# implementation is right only when it passes them all.
tag: core
