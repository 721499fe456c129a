#define rule_line NULL
