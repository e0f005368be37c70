/* Every export sets the status, succeeds on ordinary arguments and names itself on bad ones. */
#include <strings.h>

#include "check.h"
#include "every_export.h"

static void spoil_status(void)
{
    ibeta_cdf(1, 1, 0.5, 16);
}

static void expect_success(const char *call, uint64_t digest, void *context)
{
    (void)digest, (void)context;
    check(ibeta_status() == IBETA_OK && !*ibeta_message(), call, __LINE__);
    spoil_status();
}

static void expect_no_bug(const char *call, uint64_t digest, void *context)
{
    (void)digest, (void)context;
    const int status = ibeta_status();
    check(status != IBETA_ERROR_INTERNAL && status != IBETA_WARNING_UNDECIDED, call, __LINE__);
}

static void expect_own_name(const char *call, uint64_t digest, void *context)
{
    (void)digest, (void)context;
    const char *name = strstr(call, "= ") ? strstr(call, "= ") + 2 : call;
    size_t length = strcspn(name, "(");
    length -= name[length - 1] == '_'; /* Fortran's underscore */
    const char *message = ibeta_message();
    check(strncasecmp(message, name, length) == 0 && message[length] == ':', call, __LINE__);
    check(ibeta_status() >= IBETA_FIRST_ERROR, call, __LINE__);
}

int main(void)
{
    ibeta_set_handler(ignore_error);
    CHECK(ibeta_status() == IBETA_OK && !*ibeta_message());
    call_every_export(ORDINARY, expect_success, NULL);
    call_every_export(BAD, expect_own_name, NULL);
    for (enum arguments set = 0; set < ARGUMENT_SETS; set++)
        call_every_export(set, expect_no_bug, NULL);

    char text[600], fortran[8];
    spoil_status();
    CHECK_TEXT(ibeta_message(), "ibeta_cdf: flags = 16 holds an unknown flag");
    ibeta_set_status(IBETA_ERROR_LIMIT, strchr(ibeta_last_message(), 'f') + 3);
    CHECK(ibeta_status_() == IBETA_ERROR_LIMIT);
    ibeta_message_(fortran, sizeof fortran);
    CHECK(memcmp(fortran, "flags = ", sizeof fortran) == 0);

    /* A message that is too long is cut between two characters. */
    for (size_t i = 0; i + 2 < sizeof text; i += 2)
        strcpy(text + i, "\xc3\xa9");
    ibeta_set_status(IBETA_ERROR_TEXT, text);
    CHECK(strlen(ibeta_message()) == 510);

    ibeta_cdf(1, 1, 0.5, 0);
    ibeta_message_(fortran, sizeof fortran);
    CHECK(!*ibeta_message() && memcmp(fortran, "        ", sizeof fortran) == 0);

    sprintf(text, "%d.%d.%d", IBETA_VERSION_MAJOR, IBETA_VERSION_MINOR, IBETA_VERSION_PATCH);
    CHECK_TEXT(ibeta_version(), text);
    return verdict();
}
