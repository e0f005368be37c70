module user
    use ibeta
    implicit none
end module user
