"""The C exports, from which cbindgen then makes the header."""

from .rows import Function
from .rust import documented, module

SAFE = "// SAFETY: the header's contract.\n"


def export(function: Function, form: str, parameters: str, body: str) -> str:
    kind, result = ("", "f64") if form == "double" else ("unsafe ", "c_int")
    name = function.symbol(form)
    return f'#[unsafe(no_mangle)]\npub {kind}extern "C" fn {name}({parameters}) -> {result} {{\n{body}\n}}'


def each(function: Function, pattern: str) -> str:
    return "".join(pattern.format(argument) + ", " for argument in function.arguments)


def taken(function: Function) -> str:
    return " | ".join(f"IBETA_{flag.upper()}" for flag in function.flags) or "0"


def double(function: Function) -> str:
    call = f"crate::{function.name}({each(function, '{}')}options)"
    body = f'double("{function.symbol("double")}", flags, {taken(function)}, |options| {call})'
    code = export(function, "double", f"{each(function, '{}: f64')}flags: c_uint", body)
    return documented(code, f"{function.summary} {function.domain}")


def array(function: Function) -> str:
    count = "count" if "n" in function.arguments else "n"
    parameters = f"{count}: usize, {each(function, '{0}: *const f64, {0}_step: isize')}flags: c_uint, out: *mut f64"
    inputs = each(function, '("{0}", Strided::new({0}, {0}_step))')
    names = each(function, "{}")
    body = (
        f"let inputs = [{inputs}];\n"
        f"let function: SliceFunction<_> = |[{names}], options, out| "
        f"crate::{function.name}_array({names}options, out);\n"
        f'{SAFE}unsafe {{ map("{function.symbol("array")}", function, {count}, inputs, '
        f"flags, {taken(function)}, out) }}"
    )
    return documented(export(function, "array", parameters, body), f"`{function.symbol('double')}` over arrays.")


def exact(function: Function, form: str) -> str:
    size = "out_size" if "size" in function.arguments else "size"
    text = ("{}: *const c_char", '("{0}", {0})')
    parameter, argument, ending, destination, words = {
        "str": (*text, f"digits: c_int, out: *mut c_char, {size}: usize", f"Decimal(digits, out, {size})", "As text."),
        "hex": (*text, f"bits: c_int, out: *mut c_char, {size}: usize", f"Hex(bits, out, {size})", "In hexadecimal."),
        "mp": (
            "{0}: *const i32, {0}_words: c_int",
            '("{0}", ({0}, {0}_words))',
            "out: *mut i32, words: c_int",
            "Words(out, words)",
            "In MP numbers.",
        ),
    }[form]
    numbers = "".join(f"&a[{index}], " for index in range(len(function.arguments)))
    if function.of_doubles:
        closure = f"|a, options| precise::{function.name}({numbers}options)"
    else:
        closure = (
            f"|a, _| precise::{function.source}({numbers})" if numbers else f"|_, _| Ok(precise::{function.source}())"
        )
    kind = "" if numbers else f": [(&str, {'(*const i32, c_int)' if form == 'mp' else '*const c_char'}); 0]"
    body = (
        f"let arguments{kind} = [{each(function, argument)}];\nlet function: Function = {closure};\n"
        f'{SAFE}unsafe {{ {destination}.function("{function.symbol(form)}", &arguments, '
        f"flags, {taken(function)}, function) }}"
    )
    if form == "mp" and function.decimal:
        arrays = each(function, "({0}, {0}_words)")
        first_try = f"|a, rounding, out| Some(decimal::{function.decimal}(&a, rounding, out))"
        call = f"direct::fill([{arrays}], flags, (out, words), {first_try})"
        body = f"{SAFE}if unsafe {{ {call} }} {{ return IBETA_OK; }}\n{body}"
    code = export(function, form, f"{each(function, parameter)}flags: c_uint, {ending}", body)
    return documented(code, f"{function.summary} {words}")


def of_complex(function: Function) -> str:
    parameters = each(function, "{0}_re: *const i32, {0}_re_words: c_int, {0}_im: *const i32, {0}_im_words: c_int")
    arguments = each(function, '[("{0}_re", ({0}_re, {0}_re_words)), ("{0}_im", ({0}_im, {0}_im_words))]')
    numbers = "".join(f"&a[{index}], " for index in range(len(function.arguments)))
    body = (
        f"let arguments = [{arguments}];\nlet function: ComplexFunction = |a| precise::{function.source}({numbers});\n"
        f'{SAFE}unsafe {{ Parts(out_re, out_im, words).function("{function.symbol("complex")}", &arguments, '
        "flags, function) }"
    )
    ending = "flags: c_uint, out_re: *mut i32, out_im: *mut i32, words: c_int"
    return documented(export(function, "complex", parameters + ending, body), function.summary)


def files(functions: list[Function]) -> dict[str, str]:
    writers = {"double": double, "array": array, "complex": of_complex}
    imports = """use std::ffi::{c_char, c_int, c_uint};

use super::complex_results::{ComplexFunction, Parts};
use super::constants::{IBETA_LOG, IBETA_OK, IBETA_UPPER};
use super::direct;
use super::results::Destination::{Decimal, Hex, Words};
use super::results::{Function, double};
use super::strided::{SliceFunction, Strided, map};
use crate::{decimal, precise};"""
    exports = (
        writers[form](function) if form in writers else exact(function, form)
        for function in functions
        for form in function.forms
    )
    return {"src/ffi/catalogue.rs": module("The exports of the catalogue's functions.", imports, *exports)}
