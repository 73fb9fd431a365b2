(** Points with whole coordinates, and the chain lemma: the one inequality that uses the plane. *)
From Polyevac Require Import Plane.

Definition pair : Type := Z * Z.
Definition real (p : pair) : point := (IZR (fst p), IZR (snd p)).

Section Code.
  Open Scope Z_scope.

  Definition square (p q : pair) : Z :=
    let x := fst p - fst q in let y := snd p - snd q in x * x + y * y.

  Definition within (r : Z) (p q : pair) : bool := (0 <=? r) && (square p q <=? r * r).

  Definition root_above (s : Z) : Z := let r := Z.sqrt s in if s <=? r * r then r else r + 1.

  (** At this moment, a path is at most [radius] from [place]. *)
  Record anchor := { place : pair; moment : Z; radius : Z }.

  (** Each further anchor comes with a vector for the leg that leads to it. *)
  Fixpoint excess (before : pair) (a : anchor) (rest : list (pair * anchor)) : Z :=
    match rest with
    | [] => - (radius a * root_above (square before (0, 0)))
    | (pull, b) :: rest =>
      fst pull * (fst (place b) - fst (place a)) + snd pull * (snd (place b) - snd (place a))
      - radius a * root_above (square pull before)
      - Z.abs (moment b - moment a) * root_above (square pull (0, 0))
      + excess pull b rest
    end.
End Code.

Lemma square_real p q : squared (real p) (real q) = IZR (square p q).
Proof. unfold square, real. coordinates. now push_IZR. Qed.

Lemma within_sound r p q : within r p q = true -> distance (real p) (real q) <= IZR r.
Proof.
  intros [A%Z.leb_le B%Z.leb_le]%andb_prop. to_reals. apply distance_le; now rewrite ?square_real.
Qed.

Lemma root_above_sound p q : distance (real p) (real q) <= IZR (root_above (square p q)).
Proof.
  apply within_sound. unfold within, root_above. assert (S : (0 <= square p q)%Z).
  { apply Z.add_nonneg_nonneg; apply Z.square_nonneg. }
  apply Z.sqrt_spec in S. pose proof (Z.sqrt_nonneg (square p q)). cbv zeta in *.
  rewrite andb_true_iff, !Z.leb_le. destruct (Z.leb_spec (square p q) (Z.sqrt (square p q) * Z.sqrt (square p q))); lia.
Qed.

Lemma pull_le a b p q r : distance p q <= r ->
  (IZR (fst a) - IZR (fst b)) * (fst p - fst q) + (IZR (snd a) - IZR (snd b)) * (snd p - snd q)
  <= r * IZR (root_above (square a b)).
Proof.
  intros D. eapply Rle_trans; [apply (dot_le (_, _))|]. rewrite Rmult_comm.
  apply Rmult_le_compat; trivial using distance_nonneg.
  eapply Rle_trans; [right | apply root_above_sound]. unfold distance. cbn. now rewrite !Rminus_0_r.
Qed.

Definition passes (path : R -> point) (a : anchor) : Prop :=
  distance (real (place a)) (path (IZR (moment a))) <= IZR (radius a).

Lemma chain_lemma path a rest :
  unit_speed path -> passes path a -> Forall (fun link => passes path (snd link)) rest ->
  (excess (0, 0) a rest <= 0)%Z.
Proof.
  intros U A Rest. apply le_IZR.
  enough (G : forall before, IZR (excess before a rest) <=
    IZR (fst before) * (fst (path (IZR (moment a))) - IZR (fst (place a))) +
    IZR (snd before) * (snd (path (IZR (moment a))) - IZR (snd (place a)))).
  { specialize (G (0, 0)%Z). cbn [fst snd] in G. lra. }
  revert a A. induction Rest as [|[pull b] rest B _ IH]; intros a A before; cbn [excess].
  - generalize (pull_le before (0, 0)%Z _ _ _ A). rewrite opp_IZR. push_IZR. cbn [fst snd real]. lra.
  - unfold passes in A. rewrite distance_sym in A.
    generalize (IH b B pull) (pull_le pull before _ _ _ A).
    generalize (pull_le pull (0, 0)%Z _ _ _ (unit_speed_abs path (IZR (moment b)) (IZR (moment a)) U)).
    rewrite Rabs_minus_sym. push_IZR. rewrite abs_IZR. push_IZR. cbn [fst snd real]. lra.
Qed.
