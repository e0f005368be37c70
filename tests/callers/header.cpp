// The header serves C++: it links, and a lambda can be the handler.
#include <ibeta.h>

#include <string>
#include <vector>

static std::string heard;

int main()
{
    const double p = 2, q = 3;
    std::vector<double> x{0, 0.5, 1};
    ibeta_cdf_array(x.size(), &p, 0, &q, 0, x.data(), 1, IBETA_UPPER | IBETA_ROUND_UP, x.data());

    ibeta_set_handler([](int, const char *message) { heard = message; });
    const int digits = 16;
    double answer;
    ibeta1_(&p, &q, &q, &digits, &answer);
    return x == std::vector<double>{1, 0.3125, 0} && heard.find("IBETA1: x = 3") == 0 ? 0 : 1;
}
