open Catala_runtime

module Marks : CatalaType

module Report : sig
  type t = { marks : Marks.t; due : money Optional.t }

  val rtype : t Value.ty
end

val none : Marks.t
val strike : Marks.t -> integer -> Marks.t
val report : Marks.t -> Report.t
