/* The extension ibeta._core: the ufuncs, and the text forms. _core.pyi describes it. */

#include <Python.h>
#include <fenv.h>
#include <math.h>
#include <string.h>

#define NPY_NO_DEPRECATED_API NPY_1_23_API_VERSION
#include <numpy/ndarraytypes.h>
#include <numpy/ufuncobject.h>

#include "binding.h"

/* Whether a result is NaN although none of its arguments is. */
static bool has_bad_element(int arity, npy_intp n, double (*columns)[BLOCK], const double *results)
{
    for (npy_intp i = 0; i < n; i++) {
        bool is_bad = isnan(results[i]);
        for (int j = 0; is_bad && j < arity; j++)
            is_bad = !isnan(columns[j][i]);
        if (is_bad)
            return true;
    }
    return false;
}

/* This may leave an exception, for which NumPy looks after the loop. */
static void follow_scipy_errstate(const char *name)
{
    const PyGILState_STATE lock = PyGILState_Ensure();
    PyObject *status = PyErr_Occurred() ? NULL : PyImport_ImportModule("ibeta._status");
    if (status) {
        Py_XDECREF(PyObject_CallMethod(status, "follow_scipy_errstate", "s", name));
        Py_DECREF(status);
    }
    PyGILState_Release(lock);
}

/* Inputs and outputs are aligned, and any overlap that would harm a loop in order has been copied away. */
static inline void loop(char **arrays, npy_intp n, const npy_intp *steps, const Operation *operation,
                        bool takes_floats, bool gives_floats)
{
    const int arity = operation->arity;
    char *const out = arrays[arity];
    double columns[MAX_ARITY][BLOCK], results[BLOCK];
    bool met_bad_element = false;

    /* In `reduce` and `accumulate`, each result is an argument of the next. */
    const npy_intp block = arity == 2 && steps[0] == steps[2] && out == arrays[0] + steps[0] ? 1 : BLOCK;

    /* The conversions here need the default modes, and the flags that they raise mean nothing to NumPy. */
    fenv_t caller;
    fegetenv(&caller);
    fesetenv(FE_DFL_ENV);

    for (npy_intp start = 0; start < n; start += block) {
        const npy_intp length = n - start < block ? n - start : block;
        for (int j = 0; j < arity; j++) {
            for (npy_intp i = 0; i < length; i++) {
                const void *element = arrays[j] + (start + i) * steps[j];
                columns[j][i] = takes_floats ? *(const float *)element : *(const double *)element;
            }
        }
        (gives_floats ? evaluate_single : evaluate)(operation, (size_t)length, columns, results);
        met_bad_element |= operation->reduce && has_bad_element(arity, length, columns, results);
        for (npy_intp i = 0; i < length; i++) {
            void *element = out + (start + i) * steps[arity];
            if (gives_floats)
                *(float *)element = (float)results[i];
            else
                *(double *)element = results[i];
        }
    }
    fesetenv(&caller);
    if (met_bad_element)
        follow_scipy_errstate(operation->name);
}

static void floats_to_float(char **arrays, const npy_intp *n, const npy_intp *steps, void *operation)
{
    loop(arrays, *n, steps, operation, true, true);
}

static void doubles_to_float(char **arrays, const npy_intp *n, const npy_intp *steps, void *operation)
{
    loop(arrays, *n, steps, operation, false, true);
}

static void doubles_to_double(char **arrays, const npy_intp *n, const npy_intp *steps, void *operation)
{
    loop(arrays, *n, steps, operation, false, false);
}

/* What a ufunc points to. It is never freed: the package makes each ufunc once, and keeps it. */
typedef struct {
    Operation operation;
    PyUFuncGenericFunction loops[2];
    void *data[2];
    char types[2 * (MAX_ARITY + 1)];
} Tables;

/* It has one loop that gives floats, from inputs of the type `narrow`, and one for doubles. */
static PyObject *new_ufunc(Operation operation, char narrow)
{
    Tables *tables = PyMem_Malloc(sizeof *tables);
    if (!tables)
        return PyErr_NoMemory();
    const int arity = operation.arity, place = operation.is_wide ? 1 : 0;
    *tables = (Tables){
        .operation = operation,
        .loops = {doubles_to_double, doubles_to_double},
        .data = {&tables->operation, &tables->operation},
    };
    tables->loops[place] = narrow == NPY_FLOAT ? floats_to_float : doubles_to_float;
    memset(tables->types, NPY_DOUBLE, sizeof tables->types);
    char *types = tables->types + place * (arity + 1);
    memset(types, narrow, (size_t)arity);
    types[arity] = NPY_FLOAT;

    PyObject *ufunc = PyUFunc_FromFuncAndData(tables->loops, tables->data, tables->types, 2, arity, 1, PyUFunc_None,
                                              operation.name, operation.documentation, 0);
    if (!ufunc)
        PyMem_Free(tables);
    return ufunc;
}

static const Function *function_named(const char *name)
{
    for (const Function *const *function = CATALOGUE; *function; function++) {
        if (strcmp((*function)->name, name) == 0)
            return *function;
    }
    PyErr_Format(PyExc_KeyError, "the library has no function %s", name);
    return NULL;
}

static PyObject *ufunc(PyObject *Py_UNUSED(module), PyObject *arguments)
{
    const char *name;
    unsigned flags;
    if (!PyArg_ParseTuple(arguments, "sI", &name, &flags))
        return NULL;
    const Function *function = function_named(name);
    if (!function)
        return NULL;
    if (!function->array)
        return PyErr_Format(PyExc_KeyError, "%s has no form for doubles", name);
    const Operation operation = {function->name, function->arity, function, flags, NULL, NULL, false};
    return new_ufunc(operation, NPY_DOUBLE);
}

static PyObject *scipy_ufunc(PyObject *Py_UNUSED(module), PyObject *arguments)
{
    const char *name;
    if (!PyArg_ParseTuple(arguments, "s", &name))
        return NULL;
    for (const Operation *const *operation = SCIPY_NAMES; *operation; operation++) {
        if (strcmp((*operation)->name, name) == 0)
            return new_ufunc(**operation, NPY_FLOAT);
    }
    return PyErr_Format(PyExc_KeyError, "the library does not serve scipy.special.%s", name);
}

static PyObject *text(PyObject *Py_UNUSED(module), PyObject *arguments)
{
    const char *name, *numbers[MAX_ARITY];
    PyObject *tuple;
    unsigned flags;
    int digits, status;
    if (!PyArg_ParseTuple(arguments, "sO!Ii", &name, &PyTuple_Type, &tuple, &flags, &digits))
        return NULL;
    const Function *function = function_named(name);
    if (!function)
        return NULL;
    if (PyTuple_Size(tuple) != function->arity)
        return PyErr_Format(PyExc_TypeError, "%s takes %d arguments", name, function->arity);
    for (int j = 0; j < function->arity; j++) {
        if (!PyArg_Parse(PyTuple_GetItem(tuple, j), "s", &numbers[j]))
            return NULL;
    }

    char out[IBETA_MAX_DIGITS + 32];
    Py_BEGIN_ALLOW_THREADS
    status = function->text(numbers, flags, digits, out, sizeof out);
    Py_END_ALLOW_THREADS
    return Py_BuildValue("sis", out, status, ibeta_message());
}

static PyObject *problem(PyObject *Py_UNUSED(module), PyObject *Py_UNUSED(arguments))
{
    const Problem taken = take_problem();
    return taken.status == IBETA_OK ? Py_BuildValue("") : Py_BuildValue("is", taken.status, taken.message);
}

static PyMethodDef METHODS[] = {
    {"ufunc", ufunc, METH_VARARGS, NULL},
    {"scipy_ufunc", scipy_ufunc, METH_VARARGS, NULL},
    {"text", text, METH_VARARGS, NULL},
    {"take_problem", problem, METH_NOARGS, NULL},
    {NULL, NULL, 0, NULL},
};

static PyModuleDef MODULE = {PyModuleDef_HEAD_INIT, .m_name = "ibeta._core", .m_methods = METHODS};

PyMODINIT_FUNC PyInit__core(void)
{
    import_umath();
    PyObject *module = PyModule_Create(&MODULE);
    if (module && (PyModule_AddStringConstant(module, "version", ibeta_version()) < 0 ||
                   PyModule_AddIntConstant(module, "MAX_DIGITS", IBETA_MAX_DIGITS) < 0))
        Py_CLEAR(module);
    return module;
}
